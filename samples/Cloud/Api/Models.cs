namespace Cloud.Api;

enum Region { Europe, America, Asia }

enum Size { Small, Medium, Large }

enum State { Running, Stopped }

interface IResource
{
    string Name { get; }
}

sealed record Login(string User, Uri Endpoint, string Project);

sealed record Server(string Name, Region Region, Size Size, State State) : IResource;

sealed record Volume(string Name, int Gigabytes, string? Server) : IResource;
