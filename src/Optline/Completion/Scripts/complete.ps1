# Tab completion for PowerShell. The program itself works out the candidates.
Register-ArgumentCompleter -Native -CommandName '__NAME__', '__NAME__.exe' -ScriptBlock {
    param($replaced, $command, $cursor)

    function Unquote($text) {
        $tokens = $null
        $null = [Management.Automation.Language.Parser]::ParseInput("x $text", [ref]$tokens, [ref]$null)
        -join ($tokens | Select-Object -Skip 1 | ForEach-Object { if ($_ -is [Management.Automation.Language.StringToken]) { $_.Value } else { $_.Text } })
    }
    function Offer($text, $shown, $type, $tip) {
        $text = $text.Substring([Math]::Min($kept, $text.Length))
        if ($text -notmatch '^[\w./\\:=+%-][\w./\\:=+%@,-]*$' -or $text -match '^-[^-].*[.:]|^[^-].*,') {
            $text = "'" + [Management.Automation.Language.CodeGeneration]::EscapeSingleQuotedStringContent($text) + "'"
        }
        [Management.Automation.CompletionResult]::new($text, $shown, $type, $(if ($tip) { $tip } else { $shown }))
    }

    $word = $prefix = ''
    $kept = 0
    $request = foreach ($element in $command.CommandElements | Select-Object -Skip 1) {
        $place = $element.Extent
        if ($place.EndOffset -lt $cursor) { 'before=' + (Unquote $place.Text) }
        elseif ($place.StartOffset -ge $cursor) { 'after=' + (Unquote $place.Text) }
        else {
            $word = Unquote $place.Text.Substring(0, $cursor - $place.StartOffset)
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
        foreach ($path in [Management.Automation.CompletionCompleters]::CompleteFilename($word.Substring($prefix.Length))) {
            $isFolder = $path.ResultType -eq 'ProviderContainer'
            $fits = $record -eq 'files' -or ($fields | Where-Object { $path.ListItemText.EndsWith($_, 'OrdinalIgnoreCase') })
            if (-not ($isFolder -or $fits)) { continue }
            if ($prefix) { Offer ($prefix + (Unquote $path.CompletionText)) $path.ListItemText $path.ResultType $path.ToolTip } else { $path }
        }
    }
    # With no result at all, PowerShell would offer every file.
    if ($results) { $results } else { '' }
}
