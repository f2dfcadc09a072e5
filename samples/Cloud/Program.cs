return await Cloud.CloudCommand.RunAsync(args);
