# Tab completion for PowerShell. The program itself works out the candidates.
Register-ArgumentCompleter -Native -CommandName 'app', 'app.exe' -ScriptBlock {
    param($replaced, $command, $cursor)

    function Unquote($text) {
        $tokens = $null
        $null = [Management.Automation.Language.Parser]::ParseInput("x $text", [ref]$tokens, [ref]$null)
        -join ($tokens | Select-Object -Skip 1 | ForEach-Object { if ($_ -is [Management.Automation.Language.StringToken]) { $_.Value } else { $_.Text } })
    }
    function Quote($text) { "'" + [Management.Automation.Language.CodeGeneration]::EscapeSingleQuotedStringContent($text) + "'" }
    # A command that PowerShell does not know gets its own file completion.
    function Paths($start) {
        $line = "optline-no-such-command $start"
        [Management.Automation.CommandCompletion]::CompleteInput($line, $line.Length, $null).CompletionMatches
    }
    function Offer($text, $shown, $type, $tip) {
        $text = $text.Substring([Math]::Min($kept, $text.Length))
        if ($text -notmatch '^[\w./\\:=+%-][\w./\\:=+%@,-]*$' -or $text -match '^-[^-].*[.:]|^[^-].*,') { $text = Quote $text }
        [Management.Automation.CompletionResult]::new($text, $shown, $type, $(if ($tip) { $tip } else { $shown }))
    }

    $word = $typed = $prefix = ''
    $kept = 0
    $request = foreach ($element in $command.CommandElements | Select-Object -Skip 1) {
        $place = $element.Extent
        if ($place.EndOffset -lt $cursor) { 'before=' + (Unquote $place.Text) }
        elseif ($place.StartOffset -ge $cursor) { 'after=' + (Unquote $place.Text) }
        else {
            $typed = $place.Text.Substring(0, $cursor - $place.StartOffset)
            $word = Unquote $typed
            # Of a list such as a,b PowerShell replaces only the last item.
            if ($word.Contains(',') -and -not $replaced.Contains(',')) { $kept = $word.LastIndexOf(',') + 1 }
        }
    }
    $answer = try { & $command.GetCommandName() --optline-complete 1 $request "word=$word" 2>$null } catch { }

    $seen = $false
    $results = foreach ($record in $answer) {
        if (-not $seen) { $seen = $record -ceq 'optline-complete 1'; continue }
        $kind, $fields = $record -split "`t"
        $fields = @($fields | Where-Object { $null -ne $_ })
        if ($kind -eq 'prefix') { $prefix = $fields[0] }
        if ($kind -in 'word', 'part') { Offer ($prefix + $fields[0]) $fields[0] ParameterValue $fields[1] }
        if ($kind -notin 'files', 'folders') { continue }
        $start = if ($typed.StartsWith($prefix)) { $typed.Substring($prefix.Length) } else { Quote $word.Substring($prefix.Length) }
        foreach ($path in Paths $start) {
            $isFolder = $path.ResultType -eq 'ProviderContainer'
            $fits = $record -eq 'files' -or ($fields | Where-Object { $path.ListItemText.EndsWith($_, 'OrdinalIgnoreCase') })
            if (-not ($isFolder -or $fits)) { continue }
            if ($prefix) { Offer ($prefix + (Unquote $path.CompletionText)) $path.ListItemText $path.ResultType $path.ToolTip } else { $path }
        }
    }
    # With no result, PowerShell would offer files, and an empty one is an error; so offer what is there already.
    if ($results) { $results } elseif (Paths $typed) { if ($replaced) { $replaced } else { ' ' } }
}
