using Optline.Stabilize;

return await StabilizeCommand.Create().RunAsync(args);
