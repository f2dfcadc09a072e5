using Optline.Text;

namespace Optline.Languages;

internal static class German
{
    public static string? Translate(string sentence) => sentence switch
    {
        Messages.Comma => sentence,
        Messages.Or => "{0} oder {1}",
        Messages.And => "{0} und {1}",
        Messages.More => "{0} weitere",
        Messages.AndMore => "weitere Fehler: {0}",
        Messages.Quoted => sentence,
        Messages.AtPlace => sentence,
        Messages.WithQuestion => sentence,
        Messages.TryHelp => "Weitere Informationen erhalten Sie mit '{0}'.",
        Messages.UnknownOption => "unbekannte Option '{0}'",
        Messages.UnknownOptionUnshown => "unbekannte Option",
        Messages.AmbiguousOption => "mehrdeutige Option '{0}'",
        Messages.CouldBe => "gemeint sein könnte {0}",
        Messages.DidYouMean => "meinten Sie '{0}'?",
        Messages.TypographicDash => "dies ist ein typografischer Strich, kein Bindestrich; meinten Sie '{0}'?",
        Messages.NegativeNumber => "stellen Sie einer negativen Zahl '--' voran",
        Messages.BelongsAfter => "die Angabe gehört hinter '{0}'",
        Messages.BelongsBefore => "die Angabe gehört vor '{0}'",
        Messages.NoVersionHere => "'{0}' hat keine solche Option; für die Programmversion geben Sie keinen Wert an",
        Messages.Repeated => "'{0}' wurde mehrfach angegeben",
        Messages.GiveItOnce => "geben Sie die Option nur einmal an",
        Messages.Deprecated => "{0} ist veraltet",
        Messages.DeprecatedWithAdvice => "{0} ist veraltet; {1}",
        Messages.UseInstead => "verwenden Sie {0}",
        Messages.ReadAsLetters => "'{0}' wurde als einzelne Buchstaben gelesen; meinten Sie '{1}'?",
        Messages.StartReadAsLetters =>
            "ein Wort, das mit '{0}' beginnt, wurde als einzelne Buchstaben gelesen; meinten Sie '{1}'?",
        Messages.ColonInValue =>
            "der Doppelpunkt nach '{0}' wurde als Teil des Werts gelesen; " +
            "schreiben Sie '{0} {1}', oder '{0}=:...', um ihn zu behalten",
        Messages.TakesNoValue => "'{0}' erlaubt keinen Wert",
        Messages.WriteItAlone => "geben Sie die Option ohne Wert an",
        Messages.ExpectedTruth => "true oder false erwartet",
        Messages.TurnOffWith => "zum Ausschalten schreiben Sie '{0}'",
        Messages.TurnOnWith => "zum Einschalten schreiben Sie '{0}'",
        Messages.CannotTurnOff =>
            "die Option ist standardmäßig eingeschaltet und lässt sich auf der Befehlszeile nicht ausschalten",
        Messages.TurnOffByVariable => "zum Ausschalten lassen Sie die Option weg und setzen Sie {0}=false",
        Messages.TurnOffEverywhere =>
            "zum Ausschalten entfernen Sie die Option hier und aus allen Dateien, Einstellungen und Variablen",
        Messages.TurnOffByLeavingOut => "zum Ausschalten lassen Sie die Option weg",
        Messages.MissingValue => "fehlender Wert für '{0}'",
        Messages.NameAsValue => "'{0}' wurde als Wert von '{1}' gelesen; wenn das gemeint ist, schreiben Sie '{1}={0}'",
        Messages.SeparatorInPair =>
            "'{0}' beginnt ein neues Paar; soll das Zeichen zum Wert gehören, schreiben Sie KEY=\"VALUE\" so, " +
            "dass die Shell die Anführungszeichen nicht entfernt",
        Messages.NotPassedOn =>
            "'{0}' wird nicht an '{1}' weitergegeben; " +
            "wenn es für diesen Befehl gemeint ist, stellen Sie es hinter '{1}'",
        Messages.OnlyLastCounts => "nur das letzte '{0}' zählt; um alle anzugeben, schreiben Sie '{1}'",
        Messages.TruthAsPath => "'{0}' wurde als Pfad für {1} gelesen, da '{2}' keinen Wert annimmt",
        Messages.CommandAsArgument =>
            "'{0}' wurde als Argument von '{1}' gelesen; " +
            "um den Befehl '{0}' auszuführen, stellen Sie ihn vor die Optionen",
        Messages.Expected => "erwartet: {0}",
        Messages.ExpectedOrAttach => "erwartet: {0}; wenn '{1}' der Wert ist, schreiben Sie '{2}'",
        Messages.InvalidValue => "ungültiger Wert '{0}' für {1}",
        Messages.InvalidValueUnshown => "ungültiger Wert für {0}",
        Messages.AmbiguousValue => "mehrdeutiger Wert '{0}' für {1}",
        Messages.AmbiguousValueUnshown => "mehrdeutiger Wert für {0}",
        Messages.Refused => "er wurde abgelehnt",
        Messages.Takes => "{0} erwartet {1}",
        Messages.ItHas => "{0} angegeben",
        Messages.OneValue => "1 Wert",
        Messages.Values => "{0} Werte",
        Messages.AtLeastOneValue => "mindestens 1 Wert",
        Messages.AtLeastValues => "mindestens {0} Werte",
        Messages.AtMostOneValue => "höchstens 1 Wert",
        Messages.AtMostValues => "höchstens {0} Werte",
        Messages.ValuesFromTo => "{0} bis {1} Werte",
        Messages.UnexpectedArgument => "unerwartetes Argument '{0}'",
        Messages.UnexpectedArgumentAt => "unerwartetes Argument an Position {0}",
        Messages.UnexpectedArgumentUnshown => "unerwartetes Argument",
        Messages.OnlyOptions => "hier sind nur Optionen möglich",
        Messages.UnknownCommand => "unbekannter Befehl '{0}'",
        Messages.UnknownCommandUnshown => "unbekannter Befehl",
        Messages.NoSubcommands => "'{0}' hat keine Unterbefehle",
        Messages.PutAfterDashes => "wenn es für {0} gedacht ist, schreiben Sie es hinter '--'",
        Messages.CannotRun => "'{0}' lässt sich nicht ausführen: {1}",
        Messages.NoArguments => "keine Argumente angegeben",
        Messages.MissingCommand => "Befehl fehlt",
        Messages.MissingArgument => "Argument {0} fehlt",
        Messages.MissingOption => "Option '{0}' fehlt",
        Messages.MissingKey => "'{0}' fehlt",
        Messages.GiveItBefore => "geben Sie sie vor '{0}' an",
        Messages.GiveItOrSet => "geben Sie einen Wert an oder setzen Sie {0}",
        Messages.GiveItBeforeOrSet => "geben Sie sie vor '{0}' an oder setzen Sie {1}",
        Messages.NotTogether => "{0} schließen einander aus",
        Messages.IsRequired => "{0} ist erforderlich",
        Messages.OneIsRequired => "eine dieser Angaben ist erforderlich: {0}",
        Messages.AtLeastOneIsRequired => "mindestens eine dieser Angaben ist erforderlich: {0}",
        Messages.OneNeeds => "{0} erfordert {1}",
        Messages.SeveralNeed => "{0} erfordern {1}",
        Messages.RuleAbout => "{0}; siehe {1}",
        Messages.GivenAt => sentence,
        Messages.AnswerNeeded => "eine Antwort ist nötig",
        Messages.ExpectedYesOrNo => "y (ja) oder n (nein) erwartet",
        Messages.YesOrNo => sentence,
        Messages.YesByDefault => sentence,
        Messages.NoByDefault => sentence,
        Messages.Yes => "ja",
        Messages.No => "nein",
        Messages.MissingAnswer => "Antwort auf '{0}' fehlt",
        Messages.MissingAnswerNoTerminal => "Antwort auf '{0}' fehlt: es gibt kein Terminal zum Nachfragen",
        Messages.FromTo => "{0} bis {1}",
        Messages.AtLeast => "mindestens {0}",
        Messages.AtMost => "höchstens {0}",
        Messages.MoreThan => "mehr als {0}",
        Messages.LessThan => "weniger als {0}",
        Messages.OneOf => "einer der Werte {0}",
        Messages.AnythingBut => "alles außer {0}",
        Messages.TextMatching => "Text nach dem Muster {0}",
        Messages.OneCharacter => "{0} Zeichen",
        Messages.Characters => "{0} Zeichen",
        Messages.Heading => sentence,
        Messages.Usage => "Aufruf:",
        Messages.OrUsage => "oder:",
        Messages.Arguments => "Argumente",
        Messages.Commands => "Befehle",
        Messages.Options => "Optionen",
        Messages.GlobalOptions => "Globale Optionen",
        Messages.OptionsOfDefault => "Optionen des Standardbefehls '{0}'",
        Messages.Rules => "Regeln",
        Messages.Examples => "Beispiele",
        Messages.ExitStatus => "Exitcodes",
        Messages.Name => sentence,
        Messages.Synopsis => "Übersicht",
        Messages.Description => "Beschreibung",
        Messages.Environment => "Umgebung",
        Messages.Files => "Dateien",
        Messages.Fields => "Felder",
        Messages.NoColorOption => "Ohne Farben ausgeben",
        Messages.NoInputOption => "Nie nachfragen und fehlschlagen, wenn eine Antwort nötig ist",
        Messages.Notes => "Anmerkungen",
        Messages.UserCommands => "Benutzerbefehle",
        Messages.AnyOptions => "[Optionen]",
        Messages.AnyCommand => "<Befehl>",
        Messages.AnyShell => "<Shell>",
        Messages.AnyFormat => "<Format>",
        Messages.SeeHelpCommand => "Mehr zu einem Befehl erfahren Sie mit '{0} help <Befehl>'.",
        Messages.SeeLongHelp => "Die ausführliche Hilfe erhalten Sie mit '{0}'.",
        Messages.ExternalCommands => "Auch ein Programm in PATH, dessen Name mit '{0}' beginnt, ist ein Befehl.",
        Messages.Multicall => "Unter dem Namen eines Befehls gestartet, führt dieses Programm ihn aus.",
        Messages.ShowHelp => "Diese Hilfe anzeigen",
        Messages.ShowVersion => "Die Version anzeigen",
        Messages.PrintCompletion => "Skript zur Vervollständigung ausgeben",
        Messages.PrintReference => "Ein Referenzdokument ausgeben",
        Messages.ShowCommandHelp => "Die Hilfe eines Befehls anzeigen",
        Messages.OppositeOf => "Das Gegenteil von {0}",
        Messages.ChoicesTag => "[Auswahl: {0}]",
        Messages.RepeatableTag => "[wiederholbar]",
        Messages.OppositeTag => "[Gegenteil: {0}]",
        Messages.RequiredTag => "[erforderlich]",
        Messages.DefaultTag => "[Standard: {0}]",
        Messages.AloneTag => "[ohne Wert: {0}]",
        Messages.VariableTag => "[Variable: {0}]",
        Messages.ListVariableTag => "[Variable: {0}, getrennt durch '{1}']",
        Messages.DeprecatedTag => "[veraltet]",
        Messages.DeprecatedWithAdviceTag => "[veraltet: {0}]",
        Messages.HiddenTag => "[verborgen]",
        Messages.DefaultCommandTag => "[Standard]",
        Messages.Automatic => "automatisch",
        Messages.None => "keiner",
        Messages.Constant => "Konstante",
        Messages.NoValue => "(kein Wert)",
        Messages.NotSet => "(nicht gesetzt)",
        Messages.AtMostOneOf => "Höchstens eines von {0}",
        Messages.ExactlyOneOf => "Genau eines von {0}",
        Messages.AtLeastOneOf => "Mindestens eines von {0}",
        Messages.AllOrNoneOf => "Alle oder keines von {0}",
        Messages.Requires => "{0} setzt {1} voraus",
        Messages.RequiredWhen => "{0} ist erforderlich, wenn {1} den Wert {2} hat",
        Messages.OnlyWith => "{0}, wenn {1} angegeben ist",
        Messages.UndescribedCommand => "ein Befehl",
        Messages.OptionsVariable => "Optionen für {0}, wie in einer Shell in Wörter zerlegt",
        Messages.OptionsFile => "Optionen für {0}, eine je Zeile",
        Messages.Sets => "Setzt {0}, falls nicht auf der Befehlszeile angegeben",
        Messages.SetsOfCommand => "Setzt {0} von {1}, falls nicht auf der Befehlszeile angegeben",
        Messages.Success => "Erfolg",
        Messages.WrongLine => "Die Befehlszeile ist fehlerhaft",
        Messages.CommandLine => "Befehlszeile",
        Messages.Variable => "Variable {0}",
        Messages.ConfigurationKey => "Konfigurationsschlüssel {0}",
        Messages.Prompt => "Abfrage",
        Messages.GivenValues => "übergebene Werte",
        Messages.Default => "Standard",
        Messages.CannotReadOptionsFile => "diese Optionsdatei lässt sich nicht lesen",
        Messages.CannotReadResponseFile => "die Antwortdatei '{0}' lässt sich nicht lesen",
        Messages.CannotReadResponseFileUnshown => "die Antwortdatei lässt sich nicht lesen",
        Messages.CannotRead => "{0} lässt sich nicht lesen: {1}",
        Messages.CannotWrite => "in {0} kann nicht geschrieben werden: {1}",
        Messages.StandardInput => "die Standardeingabe",
        Messages.StandardOutput => "die Standardausgabe",
        Messages.UnusablePath => "das ist kein gültiger Pfad",
        Messages.IsFolder => "es ist ein Ordner",
        Messages.NoFolderFor => "der übergeordnete Ordner existiert nicht",
        Messages.IsClosed => "sie ist geschlossen",
        Messages.PermissionDenied => "Zugriff verweigert",
        Messages.BrokenPipe => "Pipe unterbrochen",
        Messages.SameAsInput => "es ist dieselbe Datei wie die Eingabe '{0}'; schreiben Sie in eine andere",
        Messages.SameAsOutput => "es ist dieselbe Datei wie die Ausgabe '{0}'; schreiben Sie in eine andere",
        Messages.FilesTooLarge => "die Dateien sind zusammen größer als 16 MiB",
        Messages.NotText => "sie enthält ein NUL-Zeichen und ist daher kein Text",
        Messages.NotUtf8 =>
            "Zeile {0} ist nicht in UTF-8 kodiert, vielleicht in Windows-1252; speichern Sie die Datei als UTF-8",
        Messages.BadEncoding => "sie ist in ihrer Kodierung {0} ungültig; speichern Sie sie als UTF-8",
        Messages.NestedTooDeep => "Antwortdateien sind tiefer als {0} Ebenen verschachtelt",
        Messages.IncludesItself => "sie bindet sich direkt oder indirekt selbst ein",
        Messages.UnclosedQuoteOnLine => "in dieser Zeile ist ein Anführungszeichen nicht geschlossen",
        Messages.OtherFormat => "das sieht nach JSON, XML, YAML oder TOML aus, nicht nach einer Optionsdatei",
        Messages.FormOfFile =>
            "schreiben Sie eine Option je Zeile, etwa 'Name = Wert', und einen [Abschnitt] nur für einen Unterbefehl",
        Messages.IndentedLine => "eine eingerückte Zeile setzt den Wert darüber nicht fort",
        Messages.NotInFile => "'{0}' darf nicht in einer Optionsdatei stehen",
        Messages.GiveItOnLine => "geben Sie sie auf der Befehlszeile an",
        Messages.WriteItAfterName => "schreiben Sie ihn hinter den Namen",
        Messages.SecretInValue => "'{0}' ist geheim und würde Teil des Werts von '{1}'",
        Messages.OneOptionALine =>
            "schreiben Sie jede Option mit ihrem Wert in eine eigene Zeile oder setzen Sie den Wert in " +
            "Anführungszeichen",
        Messages.InvalidFormat => "dies ist kein gültiges {0}",
        Messages.CannotReadFormat => "diese {0}-Datei kann nicht gelesen werden",
        Messages.TooManyValues => "sie enthält mehr als {0} Werte",
        Messages.NestsTooDeep => "die Werte sind tiefer als {0} Ebenen verschachtelt",
        Messages.ExpectedNamesWithValues => "hier werden Optionsnamen mit ihren Werten erwartet",
        Messages.OperandInFile => "{0} ist ein Argument, eine Datei kann aber nur Optionen setzen",
        Messages.OnlyFromLine => "'{0}' wurde ignoriert, da die Angabe nur auf der Befehlszeile erlaubt ist",
        Messages.OnlyFromLineOrVariable =>
            "'{0}' wurde ignoriert, da die Angabe nur auf der Befehlszeile oder in einer Variablen erlaubt ist",
        Messages.OnlyFromTrusted =>
            "'{0}' wurde ignoriert, da die Angabe in einer Projektdatei nicht erlaubt ist; " +
            "verwenden Sie die Befehlszeile oder Ihre eigenen Einstellungen",
        Messages.InvalidJson => "dies ist kein gültiges JSON",
        Messages.CannotReadJsonFile => "diese JSON-Datei kann nicht gelesen werden",
        Messages.JsonBackslash =>
            "ein Backslash leitet eine Escapesequenz ein; " +
            "schreiben Sie in einem Windows-Pfad jeden Backslash doppelt oder verwenden Sie '/'",
        Messages.JsonComma => "davor fehlt ein Komma",
        Messages.JsonUnclosed => "die Datei endet, bevor alle Anführungszeichen und Klammern geschlossen sind",
        Messages.JsonTooDeep => "die Klammern sind tiefer als {0} Ebenen verschachtelt",
        Messages.FormOfJson =>
            "schreiben Sie \"Name\": Wert, mit doppelten Anführungszeichen um jeden Namen " +
            "und Text und mit Kommas dazwischen",
        Messages.ExpectedObject => "erwartet wird ein JSON-Objekt mit Optionen",
        Messages.ExpectedScalar => "hier wird ein einzelner Wert erwartet, kein Array und kein Objekt",
        Messages.EqualsInKey => "der Schlüssel eines Paars darf kein '=' enthalten",
        Messages.WarningIn => "bei {0}: {1}",
        Messages.CurlyQuotes =>
            "typografische Anführungszeichen wurden als Text gelesen; ersetzen Sie sie durch gerade (\") oder " +
            "setzen Sie, falls sie zum Text gehören, den ganzen Wert in gerade Anführungszeichen",
        Messages.SingleQuotes =>
            "einfache Anführungszeichen wurden als Text gelesen; " +
            "um Wörter zusammenzufassen, verwenden Sie doppelte Anführungszeichen (\")",
        Messages.EscapedQuote =>
            "\\\" wurde als Backslash und Anführungszeichen gelesen; " +
            "für ein Anführungszeichen innerhalb von Anführungszeichen schreiben Sie \"\"",
        Messages.StrayQuote =>
            "die Anführungszeichen wurden als Text gelesen, da sie nicht den ganzen Wert umschließen; " +
            "entfernen Sie sie oder setzen Sie den ganzen Wert in Anführungszeichen",
        Messages.DroppedBackslash =>
            "ein Backslash wurde als Escapezeichen gelesen und entfernt; " +
            "gehört er zu einem Pfad, setzen Sie diesen in einfache Anführungszeichen",
        Messages.EscapedSpace =>
            "ein Backslash maskiert hier kein Leerzeichen; setzen Sie das ganze Argument in doppelte Anführungszeichen",
        Messages.PathWithSpace =>
            "ein Pfad wurde vielleicht an einem Leerzeichen geteilt; setzen Sie jeden Pfad in Anführungszeichen",
        Messages.Continuation =>
            "das Zeichen am Zeilenende wurde als Text gelesen, da Zeilen nicht fortgesetzt werden; " +
            "entfernen Sie es oder setzen Sie es in Anführungszeichen",
        Messages.ListAsText =>
            "eine Liste wurde samt Klammern oder Kommas als Text gelesen; " +
            "geben Sie jedem Element eine eigene Zeile oder setzen Sie den Wert in Anführungszeichen",
        Messages.SpacedList =>
            "das Leerzeichen nach einem Komma wurde als Teil eines Elements gelesen; " +
            "entfernen Sie es oder setzen Sie den Wert in Anführungszeichen",
        Messages.SplitInQuotes =>
            "der Wert wurde trotz der Anführungszeichen in Wörter zerlegt; " +
            "entfernen Sie die Anführungszeichen oder schreiben Sie \"'a b'\", wenn er ein Wort bleiben soll",
        Messages.UnexpandedVariable =>
            "Variablen in einem Pfad werden nicht ersetzt; schreiben Sie den Pfad aus oder beginnen Sie ihn mit '~'; " +
            "ist er wörtlich gemeint, setzen Sie ihn in Anführungszeichen",
        Messages.QuotedPath =>
            "die Anführungszeichen wurden als Teil des Pfads gelesen; setzen Sie die Variable ohne Anführungszeichen",
        Messages.NextLineAsValue =>
            "diese Zeile wurde als Wert der Option darüber gelesen; " +
            "geben Sie der Option einen Wert oder setzen Sie diese Zeile in Anführungszeichen",
        Messages.SplitItem =>
            "ein Element wurde bei '{0}' geteilt, da kein Element dieser Liste das Zeichen enthalten kann; " +
            "schreiben Sie die Teile als einzelne Elemente",
        Messages.NotAList =>
            "eine Liste wurde ignoriert, da die Option nur einen Wert erlaubt; geben Sie einen einzelnen Wert an",
        Messages.CommentAsText =>
            "'{0}' und alles danach wurden als Text gelesen; " +
            "schreiben Sie Kommentare in eine eigene Zeile oder setzen Sie den Text in Anführungszeichen",
        Messages.SeparatorAsText =>
            "'{0}' wurde als Teil des Werts gelesen; " +
            "schreiben Sie '=' hinter den Namen oder setzen Sie den Wert in Anführungszeichen",
        Messages.OptionAsText =>
            "'{0}' wurde als Teil des Werts gelesen; " +
            "schreiben Sie jede Option in eine eigene Zeile oder setzen Sie den Wert in Anführungszeichen",
        Messages.ExpectedWholeNumber => "ganze Zahl erwartet",
        Messages.ExpectedNoCommas => "ganze Zahl ohne Kommas erwartet",
        Messages.ExpectedWholeFromTo => "ganze Zahl von {0} bis {1} erwartet",
        Messages.ExpectedOctal => "Oktalziffern erwartet, 0 bis 7",
        Messages.ExpectedBinary => "Binärziffern erwartet, 0 und 1",
        Messages.ExpectedHexadecimal => "Hexadezimalziffern erwartet, 0 bis 9 und a bis f",
        Messages.ExpectedFewerDigits => "höchstens {0} Ziffern erwartet",
        Messages.ExpectedNumber => "Zahl erwartet",
        Messages.ExpectedNumberWithin => "Zahl von -{0} bis {0} erwartet",
        Messages.ExpectedDecimalPoint => "Zahl mit Dezimalpunkt und ohne Kommas erwartet",
        Messages.ExpectedComplex => "komplexe Zahl erwartet, etwa 1+2i",
        Messages.ExpectedCount => "Anzahl von 0 bis {0} erwartet",
        Messages.ExpectedSize => "Größe erwartet, etwa 512, 10MB oder 1.5GiB",
        Messages.ExpectedSmallerSize => "Größe unter 8EiB erwartet",
        Messages.ThousandsOrKibi =>
            "es ist unklar, ob der Faktor 1000 oder 1024 gemeint ist; schreiben Sie eine Einheit wie MB oder MiB",
        Messages.ExpectedDate => "Datum erwartet, etwa 2024-03-01",
        Messages.ExpectedTime => "Uhrzeit erwartet, etwa 14:30",
        Messages.ExpectedMoment => "Datum und Uhrzeit erwartet, etwa 2024-03-01T14:30",
        Messages.ExpectedYear => "Zeitpunkt in den Jahren 1 bis 9999 erwartet",
        Messages.DayOrMonth =>
            "es ist unklar, ob Tag oder Monat zuerst steht; schreiben Sie das Jahr zuerst, etwa 2024-03-01",
        Messages.NoSuchDay => "diesen Tag gibt es im Kalender nicht",
        Messages.NoSuchTime => "diese Uhrzeit gibt es nicht",
        Messages.ExpectedDuration => "Dauer erwartet, etwa 90s, 1h30m, 500ms oder 1:30:00",
        Messages.ExpectedShorterDuration => "Dauer von höchstens 10675199 Tagen erwartet",
        Messages.ExpectedUnit => "Einheit nach der Zahl erwartet: ms, s, m, h oder d",
        Messages.ExpectedIsoDuration =>
            "Wochen, Tage und Zeit erwartet, etwa P1DT2H30M; Jahre und Monate haben keine feste Länge",
        Messages.HoursOrMinutes =>
            "dies könnten Stunden und Minuten oder Minuten und Sekunden sein; schreiben Sie 1h30m, 1m30s oder 1:30:00",
        Messages.ExpectedPath => "Pfad erwartet",
        Messages.BackslashBeforeQuote =>
            "wegen des Backslashs davor wurde das schließende Anführungszeichen Teil des Pfads; " +
            "lassen Sie diesen Backslash weg oder verdoppeln Sie ihn",
        Messages.NoSuchFile => "diese Datei gibt es nicht",
        Messages.NoSuchFolder => "diesen Ordner gibt es nicht",
        Messages.NoSuchPath => "diese Datei oder diesen Ordner gibt es nicht",
        Messages.ExpectedFolderNotFile => "Ordner erwartet, aber es ist eine Datei",
        Messages.ExpectedFileNotFolder => "Datei erwartet, aber es ist ein Ordner",
        Messages.MustExist => "muss existieren",
        Messages.FileOfKind => "eine Datei mit der Endung {0}",
        Messages.DashForInput => "- für die Standardeingabe",
        Messages.DashForOutput => "- für die Standardausgabe",
        Messages.VariableNotSet => "diese Variable ist nicht gesetzt",
        Messages.ExpectedBoolean => "true oder false erwartet (auch yes oder no, on oder off, 1 oder 0)",
        Messages.ExpectedCharacter => "einzelnes Zeichen erwartet",
        Messages.ExpectedLowerCharacter => "Zeichen bis höchstens U+FFFF erwartet",
        Messages.ExpectedOnlyOne => "nur einer der Werte {0} ist erlaubt",
        Messages.SeveralWithCommas => "mehrere durch Kommas getrennt",
        Messages.ExpectedGuid => "GUID erwartet, etwa 0f8fad5b-d9cb-469f-a165-70867728950e",
        Messages.ExpectedPair => "SCHLÜSSEL=WERT erwartet",
        Messages.ExpectedRegex => "regulärer Ausdruck erwartet ({0} bei Zeichen {1})",
        Messages.ExpectedUri => "URI mit Schema erwartet, etwa https://example.com",
        Messages.ExpectedVersion => "Version aus zwei bis vier Zahlen erwartet, etwa 1.2.3",
        Messages.MustNotBeEmpty => "darf nicht leer sein",
        Messages.IsEmpty => "er darf nicht leer sein",
        Messages.TookTooLong => "die Prüfung dauerte zu lange; erwartet: {0}",
        Messages.UnclosedQuote => "ein Anführungszeichen ist nicht geschlossen",

        // Optline.Settings
        Settings.Sentences.ConfigOption => "Diese Einstellungsdatei statt der des Projekts lesen",
        Settings.Sentences.NoConfigOption => "Keine der üblichen Einstellungsdateien lesen",
        Settings.Sentences.ProfileOption => "Dieses Einstellungsprofil verwenden",
        Settings.Sentences.AliasFor => "Alias für '{0}'",
        Settings.Sentences.Config => "Die Einstellungen anzeigen und ändern",
        Settings.Sentences.Get => "Den Wert einer Einstellung ausgeben",
        Settings.Sentences.List => "Die Einstellungen mit ihrer Herkunft auflisten",
        Settings.Sentences.ShowPaths => "Die Einstellungsdateien auflisten",
        Settings.Sentences.Set => "Eine Einstellung ändern",
        Settings.Sentences.Unset => "Eine Einstellung entfernen",
        Settings.Sentences.KeyOperand => "Der Name einer Option, davor etwaige Unterbefehle, durch Punkte getrennt",
        Settings.Sentences.ValueOperand => "Der Wert oder die Elemente einer Liste",
        Settings.Sentences.UserOption => "Ihre eigene Datei verwenden",
        Settings.Sentences.ProjectOption => "Die Datei des Projekts verwenden",
        Settings.Sentences.NotFound => "nicht gefunden",
        Settings.Sentences.OtherOwner => "'{0}' wurde übersprungen, da die Datei einem anderen Benutzer gehört",
        Settings.Sentences.ExpectedNames => "'{0}' wurde ignoriert, da dort Namen mit ihren Werten stehen müssen",
        Settings.Sentences.UnknownProfile => "unbekanntes Profil '{0}'",
        Settings.Sentences.KnownProfiles => "verfügbare Profile: {0}",
        Settings.Sentences.NoProfiles => "keine Einstellungsdatei enthält ein Profil",
        Settings.Sentences.MisplacedAliases =>
            "'{0}' wurde ignoriert, da es nur auf der obersten Ebene Ihrer eigenen Datei stehen darf",
        Settings.Sentences.BadAlias =>
            "der Alias '{0}' muss einen Befehl enthalten, in dem alle Anführungszeichen geschlossen sind",
        Settings.Sentences.AliasCycle => "der Alias '{0}' verweist direkt oder indirekt auf sich selbst: {1}",
        Settings.Sentences.UnknownKey => "unbekannte Einstellung '{0}'",
        Settings.Sentences.UnknownKeyUnshown => "unbekannte Einstellung",
        Settings.Sentences.NoPlainValue =>
            "der Wert fehlt, oder eine Option ist unbekannt; setzen Sie '--' vor einen Wert mit führendem Strich",
        Settings.Sentences.UseProfileOption => "für die Einstellung eines Profils fügen Sie '{0}' hinzu",
        Settings.Sentences.SetWhole => "'{0}' lässt sich nur als Ganzes setzen",
        Settings.Sentences.NotForFiles => "'{0}' lässt sich in keiner Einstellungsdatei setzen",
        Settings.Sentences.NotForProject => "'{0}' lässt sich nicht in einer Projektdatei setzen",
        Settings.Sentences.NotForProfile => "ein Profil darf keinen Alias enthalten",
        Settings.Sentences.BadAliasName =>
            "'{0}' kann kein Alias sein, da es ein Befehl ist oder nicht aus genau einem Wort besteht",
        Settings.Sentences.NotJson => "der Wert von '{0}' muss JSON sein",
        Settings.Sentences.NotSet => "'{0}' ist nicht gesetzt",
        Settings.Sentences.NotSetInFile => "'{0}' ist in '{1}' nicht gesetzt",
        Settings.Sentences.DependsOnCommand =>
            "'{0}' ist je nach Unterbefehl verschieden; stellen Sie einen voran, etwa '{1}'",
        Settings.Sentences.CannotEdit => "'{0}' lässt sich in '{1}' nicht sicher ändern, daher wurde nichts geändert",
        Settings.Sentences.EditByHand => "bearbeiten Sie die Datei von Hand",
        Settings.Sentences.Hidden => "der neue Wert von '{0}' ist hier wirkungslos, da {1} Vorrang hat",
        Settings.Sentences.ReadableSecret =>
            "andere Benutzer können die Datei '{0}' lesen, die jetzt einen geheimen Wert enthält",

        // Optline.Toml
        Toml.Sentences.Form =>
            "schreiben Sie Name = Wert in jede Zeile, Text in Anführungszeichen und [Name] über eine Tabelle",
        Toml.Sentences.Repeated => "dieser Schlüssel oder diese Tabelle wurde mehrfach angegeben",
        Toml.Sentences.Backslash =>
            "ein Backslash leitet eine Escapesequenz ein; " +
            "setzen Sie einen Windows-Pfad in einfache Anführungszeichen oder schreiben Sie jeden Backslash doppelt",

        // Optline.Yaml, whose Backslash is the same sentence as Toml's
        Yaml.Sentences.Form =>
            "schreiben Sie Name: Wert in jede Zeile, " +
            "rücken Sie mit Leerzeichen ein und setzen Sie Text mit Satzzeichen in Anführungszeichen",
        Yaml.Sentences.SecondDocument =>
            "hier beginnt ein zweites Dokument, eine Einstellungsdatei darf aber nur eines enthalten",
        Yaml.Sentences.KeyIsNoText => "ein Schlüssel muss ein einfacher Name sein",
        Yaml.Sentences.UnknownTag =>
            "ein Tag wie !include hat hier keine Bedeutung; setzen Sie Text, der mit '!' beginnt, in Anführungszeichen",
        Yaml.Sentences.UnknownAnchor =>
            "dies verweist auf keinen zuvor definierten Anker; " +
            "setzen Sie Text, der mit '*' beginnt, in Anführungszeichen",
        Yaml.Sentences.BadMerge => "auf '<<' müssen Namen mit Werten folgen",

        // Optline.Formats, whose DidYouMean is the same sentence as in Messages
        Formats.Sentences.FormatOption => "Ausgabeformat des Ergebnisses",
        Formats.Sentences.FieldsOption => "Nur diese Felder des Ergebnisses ausgeben",
        Formats.Sentences.UnknownField => "unbekanntes Feld '{0}'",
        Formats.Sentences.KnownFields => "verfügbare Felder: {0}",
        Formats.Sentences.NoFields => "dieser Befehl gibt keine Felder aus",
        Formats.Sentences.LateField => "das Feld '{0}' wurde weggelassen, da es in der ersten Zeile fehlt",

        // Optline.Mcp, whose UnknownCommand and DidYouMean are the same sentences as in Messages
        Mcp.Sentences.Serve => "Die Befehle einem KI-Agenten über MCP bereitstellen",
        Mcp.Sentences.ReadOnlyOption => "Nur die Befehle bereitstellen, die nichts ändern",
        Mcp.Sentences.PartOperand => "Nur diesen Unterbefehl und die ihm untergeordneten bereitstellen",
        Mcp.Sentences.NoTools =>
            "es gibt nichts bereitzustellen, da kein sichtbarer Befehl von '{0}' seine Wirkung angibt",
        Mcp.Sentences.NoReadOnlyTools =>
            "es gibt nichts bereitzustellen, da kein Befehl von '{0}' ausschließlich liest",
        _ => null,
    };
}
