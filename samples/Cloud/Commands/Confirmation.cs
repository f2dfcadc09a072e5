namespace Cloud.Commands;

static class Confirmation
{
    public static void ConfirmDeleting(this CloudCommand root, IResource resource, CommandHost host)
    {
        if (root.Yes)
            return;

        var prompter = new Prompter(host);
        if (!prompter.CanAsk)
            throw Failures.Unconfirmed(hint: "without a terminal, the user must give --yes");
        if (!prompter.Confirm($"Delete '{resource.Name}' for good? ", defaultAnswer: false))
            throw Failures.Unconfirmed();
    }
}
