using Optline.Trim;

return await TrimCommand.Create().RunAsync(args);
