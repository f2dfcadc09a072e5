using Optline.Text;

namespace Optline.Languages;

internal static class French
{
    public static string? Translate(string sentence) => sentence switch
    {
        Messages.Comma => sentence,
        Messages.Or => "{0} ou {1}",
        Messages.And => "{0} et {1}",
        Messages.More => "{0} de plus",
        Messages.AndMore => "et {0} de plus",
        Messages.Quoted => sentence,
        Messages.AtPlace => "{0} : {1}",
        Messages.WithQuestion => "{0} ; {1}",
        Messages.TryHelp => "Pour obtenir de l'aide, lancez '{0}'.",
        Messages.UnknownOption => "option inconnue '{0}'",
        Messages.UnknownOptionUnshown => "option inconnue",
        Messages.AmbiguousOption => "option ambiguë '{0}'",
        Messages.CouldBe => "il peut s'agir de {0}",
        Messages.DidYouMean => "vouliez-vous dire '{0}' ?",
        Messages.TypographicDash => "c'est un tiret typographique, pas un trait d'union ; vouliez-vous dire '{0}' ?",
        Messages.NegativeNumber => "pour indiquer un nombre négatif, faites-le précéder de '--'",
        Messages.BelongsAfter => "à placer après '{0}'",
        Messages.BelongsBefore => "à placer avant '{0}'",
        Messages.NoVersionHere => "'{0}' n'a pas cette option ; pour la version du programme, ne donnez pas de valeur",
        Messages.Repeated => "l'option '{0}' est indiquée plusieurs fois",
        Messages.GiveItOnce => "ne l'indiquez qu'une fois",
        Messages.Deprecated => "{0} est obsolète",
        Messages.DeprecatedWithAdvice => "{0} est obsolète ; {1}",
        Messages.UseInstead => "utilisez {0}",
        Messages.ReadAsLetters => "'{0}' a été lu lettre par lettre ; vouliez-vous dire '{1}' ?",
        Messages.StartReadAsLetters =>
            "un mot commençant par '{0}' a été lu lettre par lettre ; vouliez-vous dire '{1}' ?",
        Messages.ColonInValue =>
            "le deux-points après '{0}' a été lu comme faisant partie de la valeur ; " +
            "écrivez '{0} {1}', ou '{0}=:...' pour le garder",
        Messages.TakesNoValue => "'{0}' ne prend pas de valeur",
        Messages.WriteItAlone => "écrivez-la seule",
        Messages.ExpectedTruth => "true ou false attendu",
        Messages.TurnOffWith => "pour la désactiver, écrivez '{0}'",
        Messages.TurnOnWith => "pour l'activer, écrivez '{0}'",
        Messages.CannotTurnOff => "elle est active par défaut, et la ligne de commande ne peut pas la désactiver",
        Messages.TurnOffByVariable => "pour la désactiver, omettez-la et définissez {0}=false",
        Messages.TurnOffEverywhere =>
            "pour la désactiver, omettez-la ici et dans tout fichier, paramètre ou variable qui la donne",
        Messages.TurnOffByLeavingOut => "pour la désactiver, omettez-la",
        Messages.MissingValue => "valeur manquante pour '{0}'",
        Messages.NameAsValue => "'{0}' a été lu comme la valeur de '{1}' ; si c'est voulu, écrivez '{1}={0}'",
        Messages.SeparatorInPair =>
            "'{0}' commence une autre paire ; " +
            "pour le garder dans la valeur, transmettez KEY=\"VALUE\" avec ses guillemets",
        Messages.NotPassedOn =>
            "'{0}' n'est pas transmis à '{1}' ; s'il est destiné à cette commande, placez-le après '{1}'",
        Messages.OnlyLastCounts => "seul le dernier '{0}' compte ; pour les donner tous, écrivez '{1}'",
        Messages.TruthAsPath => "'{0}' a été lu comme un chemin pour {1}, car '{2}' ne prend pas de valeur",
        Messages.CommandAsArgument =>
            "'{0}' a été lu comme un argument de '{1}' ; pour lancer la commande '{0}', placez-la avant les options",
        Messages.Expected => "attendu : {0}",
        Messages.ExpectedOrAttach => "attendu : {0} ; si '{1}' est la valeur, écrivez '{2}'",
        Messages.InvalidValue => "valeur '{0}' non valide pour {1}",
        Messages.InvalidValueUnshown => "valeur non valide pour {0}",
        Messages.AmbiguousValue => "valeur '{0}' ambiguë pour {1}",
        Messages.AmbiguousValueUnshown => "valeur ambiguë pour {0}",
        Messages.Refused => "elle a été refusée",
        Messages.Takes => "{0} attend {1}",
        Messages.ItHas => "il y en a {0}",
        Messages.OneValue => "1 valeur",
        Messages.Values => "{0} valeurs",
        Messages.AtLeastOneValue => "au moins 1 valeur",
        Messages.AtLeastValues => "au moins {0} valeurs",
        Messages.AtMostOneValue => "au plus 1 valeur",
        Messages.AtMostValues => "au plus {0} valeurs",
        Messages.ValuesFromTo => "de {0} à {1} valeurs",
        Messages.UnexpectedArgument => "argument inattendu '{0}'",
        Messages.UnexpectedArgumentAt => "argument inattendu en position {0}",
        Messages.UnexpectedArgumentUnshown => "argument inattendu",
        Messages.OnlyOptions => "seules des options peuvent être données ici",
        Messages.UnknownCommand => "commande inconnue '{0}'",
        Messages.UnknownCommandUnshown => "commande inconnue",
        Messages.NoSubcommands => "'{0}' n'a pas de sous-commandes",
        Messages.PutAfterDashes => "si c'est destiné à {0}, placez-le après '--'",
        Messages.CannotRun => "impossible d'exécuter '{0}' : {1}",
        Messages.NoArguments => "aucun argument n'a été donné",
        Messages.MissingCommand => "commande manquante",
        Messages.MissingArgument => "argument {0} manquant",
        Messages.MissingOption => "option '{0}' manquante",
        Messages.MissingKey => "'{0}' manquant",
        Messages.GiveItBefore => "indiquez-la avant '{0}'",
        Messages.GiveItOrSet => "indiquez une valeur ou définissez {0}",
        Messages.GiveItBeforeOrSet => "indiquez-la avant '{0}' ou définissez {1}",
        Messages.NotTogether => "impossible d'utiliser à la fois {0}",
        Messages.IsRequired => "{0} est obligatoire",
        Messages.OneIsRequired => "il faut indiquer {0}",
        Messages.AtLeastOneIsRequired => "il faut indiquer au moins l'un de ces éléments : {0}",
        Messages.OneNeeds => "{0} nécessite {1}",
        Messages.SeveralNeed => "{0} nécessitent {1}",
        Messages.RuleAbout => "{0} ; voir {1}",
        Messages.GivenAt => sentence,
        Messages.AnswerNeeded => "une réponse est nécessaire",
        Messages.ExpectedYesOrNo => "y (oui) ou n (non) attendu",
        Messages.YesOrNo => sentence,
        Messages.YesByDefault => sentence,
        Messages.NoByDefault => sentence,
        Messages.Yes => "oui",
        Messages.No => "non",
        Messages.MissingAnswer => "pas de réponse à '{0}'",
        Messages.MissingAnswerNoTerminal => "pas de réponse à '{0}' : aucun terminal où poser la question",
        Messages.FromTo => "de {0} à {1}",
        Messages.AtLeast => "au moins {0}",
        Messages.AtMost => "au plus {0}",
        Messages.MoreThan => "plus de {0}",
        Messages.LessThan => "moins de {0}",
        Messages.OneOf => "une valeur parmi {0}",
        Messages.AnythingBut => "tout sauf {0}",
        Messages.TextMatching => "un texte correspondant à {0}",
        Messages.OneCharacter => "{0} caractère",
        Messages.Characters => "{0} caractères",
        Messages.Heading => "{0} :",
        Messages.Usage => "Utilisation :",
        Messages.OrUsage => "ou :",
        Messages.Arguments => sentence,
        Messages.Commands => "Commandes",
        Messages.Options => sentence,
        Messages.GlobalOptions => "Options globales",
        Messages.OptionsOfDefault => "Options de '{0}', la commande par défaut",
        Messages.Rules => "Règles",
        Messages.Examples => "Exemples",
        Messages.ExitStatus => "Codes de sortie",
        Messages.Name => "Nom",
        Messages.Synopsis => sentence,
        Messages.Description => sentence,
        Messages.Environment => "Environnement",
        Messages.Files => "Fichiers",
        Messages.Fields => "Champs",
        Messages.NoColorOption => "Afficher sans couleur",
        Messages.NoInputOption => "Ne jamais poser de question et échouer si une réponse est nécessaire",
        Messages.Notes => "Remarques",
        Messages.UserCommands => "Commandes de l'utilisateur",
        Messages.AnyOptions => sentence,
        Messages.AnyCommand => "<commande>",
        Messages.AnyShell => sentence,
        Messages.AnyFormat => sentence,
        Messages.SeeHelpCommand => "Voir '{0} help <commande>' pour en savoir plus sur une commande.",
        Messages.SeeLongHelp => "Voir '{0}' pour plus de détails.",
        Messages.ExternalCommands => "Un programme du PATH dont le nom commence par '{0}' est aussi une commande.",
        Messages.Multicall => "Lancé sous le nom d'une commande, ce programme exécute cette commande.",
        Messages.ShowHelp => "Afficher cette aide",
        Messages.ShowVersion => "Afficher la version",
        Messages.PrintCompletion => "Afficher un script de complétion",
        Messages.PrintReference => "Afficher un document de référence",
        Messages.ShowCommandHelp => "Afficher l'aide d'une commande",
        Messages.OppositeOf => "Le contraire de {0}",
        Messages.ChoicesTag => "[choix : {0}]",
        Messages.RepeatableTag => "[répétable]",
        Messages.OppositeTag => "[contraire : {0}]",
        Messages.RequiredTag => "[obligatoire]",
        Messages.DefaultTag => "[par défaut : {0}]",
        Messages.AloneTag => "[sans valeur : {0}]",
        Messages.VariableTag => "[variable : {0}]",
        Messages.ListVariableTag => "[variable : {0}, séparée par '{1}']",
        Messages.DeprecatedTag => "[obsolète]",
        Messages.DeprecatedWithAdviceTag => "[obsolète : {0}]",
        Messages.HiddenTag => "[masqué]",
        Messages.DefaultCommandTag => "[par défaut]",
        Messages.Automatic => "automatique",
        Messages.None => "aucune",
        Messages.Constant => "constante",
        Messages.NoValue => "(pas de valeur)",
        Messages.NotSet => "(non défini)",
        Messages.AtMostOneOf => "Au plus un parmi {0}",
        Messages.ExactlyOneOf => "Exactement un parmi {0}",
        Messages.AtLeastOneOf => "Au moins un parmi {0}",
        Messages.AllOrNoneOf => "Tous ou aucun parmi {0}",
        Messages.Requires => "{0} exige {1}",
        Messages.RequiredWhen => "{0} est obligatoire lorsque {1} vaut {2}",
        Messages.OnlyWith => "{0}, si vous indiquez {1}",
        Messages.UndescribedCommand => "une commande",
        Messages.OptionsVariable => "Options de {0}, découpées en mots comme par un shell",
        Messages.OptionsFile => "Options de {0}, une par ligne",
        Messages.Sets => "Définit {0} si la ligne de commande ne le fait pas",
        Messages.SetsOfCommand => "Définit {0} de {1} si la ligne de commande ne le fait pas",
        Messages.Success => "Succès",
        Messages.WrongLine => "La ligne de commande est incorrecte",
        Messages.CommandLine => "ligne de commande",
        Messages.Variable => sentence,
        Messages.ConfigurationKey => "clé de configuration {0}",
        Messages.Prompt => "invite",
        Messages.GivenValues => "valeurs fournies",
        Messages.Default => "valeur par défaut",
        Messages.CannotReadOptionsFile => "impossible de lire ce fichier d'options",
        Messages.CannotReadResponseFile => "impossible de lire le fichier de réponse '{0}'",
        Messages.CannotReadResponseFileUnshown => "impossible de lire le fichier de réponse",
        Messages.CannotRead => "impossible de lire {0} : {1}",
        Messages.CannotWrite => "impossible d'écrire dans {0} : {1}",
        Messages.StandardInput => "l'entrée standard",
        Messages.StandardOutput => "la sortie standard",
        Messages.UnusablePath => "ce chemin n'est pas utilisable",
        Messages.IsFolder => "c'est un dossier",
        Messages.NoFolderFor => "son dossier n'existe pas",
        Messages.IsClosed => "le flux est fermé",
        Messages.PermissionDenied => "permission refusée",
        Messages.BrokenPipe => "Tube rompu",
        Messages.SameAsInput => "c'est le même fichier que l'entrée '{0}' ; écrivez dans un autre fichier",
        Messages.SameAsOutput => "c'est le même fichier que la sortie '{0}' ; écrivez dans un autre fichier",
        Messages.FilesTooLarge => "les fichiers dépassent 16 Mio au total",
        Messages.NotText => "il contient un caractère NUL, ce n'est donc pas du texte",
        Messages.NotUtf8 =>
            "la ligne {0} n'est pas en UTF-8, peut-être en Windows-1252 ; enregistrez le fichier en UTF-8",
        Messages.BadEncoding => "il n'est pas valide dans son encodage, {0} ; enregistrez-le en UTF-8",
        Messages.NestedTooDeep => "les fichiers de réponse sont imbriqués sur plus de {0} niveaux",
        Messages.IncludesItself => "il s'inclut lui-même, en boucle",
        Messages.UnclosedQuoteOnLine => "un guillemet n'est pas fermé sur cette ligne",
        Messages.OtherFormat => "cela ressemble à du JSON, XML, YAML ou TOML, et non à un fichier d'options",
        Messages.FormOfFile =>
            "écrivez une option par ligne, comme 'nom = valeur', avec une [section] seulement pour une sous-commande",
        Messages.IndentedLine => "une ligne en retrait ne prolonge pas la valeur qui la précède",
        Messages.NotInFile => "'{0}' ne peut pas figurer dans un fichier d'options",
        Messages.GiveItOnLine => "indiquez-la sur la ligne de commande",
        Messages.WriteItAfterName => "écrivez-la après le nom",
        Messages.SecretInValue => "'{0}' est secret, et ferait partie de la valeur de '{1}'",
        Messages.OneOptionALine =>
            "mettez chaque option sur sa propre ligne avec sa valeur, ou mettez la valeur entre guillemets",
        Messages.InvalidFormat => "ceci n'est pas du {0} valide",
        Messages.CannotReadFormat => "impossible de lire ce fichier {0}",
        Messages.TooManyValues => "il contient plus de {0} valeurs",
        Messages.NestsTooDeep => "ses valeurs sont imbriquées sur plus de {0} niveaux",
        Messages.ExpectedNamesWithValues => "des noms d'options sont attendus ici, chacun avec sa valeur",
        Messages.OperandInFile => "{0} est un argument, or un fichier ne peut définir que des options",
        Messages.OnlyFromLine => "l'option '{0}' a été ignorée, car seule la ligne de commande peut la définir",
        Messages.OnlyFromLineOrVariable =>
            "l'option '{0}' a été ignorée, car seules la ligne de commande et les variables peuvent la définir",
        Messages.OnlyFromTrusted =>
            "l'option '{0}' a été ignorée, car le fichier d'un projet ne peut pas la définir ; " +
            "utilisez la ligne de commande ou vos propres paramètres",
        Messages.InvalidJson => "ceci n'est pas du JSON valide",
        Messages.CannotReadJsonFile => "impossible de lire ce fichier JSON",
        Messages.JsonBackslash =>
            "une barre oblique inverse commence une séquence d'échappement ; " +
            "dans un chemin Windows, doublez chacune ou utilisez '/'",
        Messages.JsonComma => "il manque une virgule avant ceci",
        Messages.JsonUnclosed =>
            "le fichier se termine avant la fermeture de tous les guillemets, crochets et accolades",
        Messages.JsonTooDeep => "les crochets et accolades sont imbriqués sur plus de {0} niveaux",
        Messages.FormOfJson =>
            "écrivez \"nom\": valeur, avec des guillemets doubles autour de chaque nom et " +
            "texte, et des virgules entre eux",
        Messages.ExpectedObject => "un objet JSON contenant des options est attendu",
        Messages.ExpectedScalar => "une seule valeur est attendue ici, pas un tableau ni un objet",
        Messages.EqualsInKey => "la clé d'une paire ne peut pas contenir '='",
        Messages.WarningIn => "dans {0}, {1}",
        Messages.CurlyQuotes =>
            "des guillemets typographiques ont été lus comme du texte ; remplacez-les par des guillemets droits " +
            "(\") ou, s'ils font partie du texte, mettez toute la valeur entre guillemets droits",
        Messages.SingleQuotes =>
            "les apostrophes ont été lues comme du texte, car seuls les guillemets doubles groupent des mots ; " +
            "écrivez des guillemets doubles",
        Messages.EscapedQuote =>
            "\\\" a été lu comme une barre oblique inverse et un guillemet ; " +
            "pour insérer un guillemet dans un texte entre guillemets, écrivez \"\"",
        Messages.StrayQuote =>
            "les guillemets ont été lus comme du texte, car ils n'entourent pas toute la valeur ; " +
            "retirez-les ou mettez toute la valeur entre guillemets",
        Messages.DroppedBackslash =>
            "une barre oblique inverse a été lue comme un échappement et supprimée ; " +
            "si elle fait partie d'un chemin, mettez-le entre apostrophes",
        Messages.EscapedSpace =>
            "ici, une barre oblique inverse n'échappe pas les espaces ; " +
            "mettez tout l'argument entre guillemets doubles",
        Messages.PathWithSpace =>
            "un chemin a peut-être été coupé à une espace ; mettez chaque chemin entre guillemets",
        Messages.Continuation =>
            "le signe en fin de ligne a été lu comme du texte, car les lignes ne se prolongent pas ; " +
            "retirez-le, ou mettez-le entre guillemets",
        Messages.ListAsText =>
            "une liste a été lue comme du texte, avec ses crochets ou ses virgules ; " +
            "mettez chaque élément sur sa propre ligne, ou la valeur entre guillemets",
        Messages.SpacedList =>
            "l'espace après une virgule a été lue comme faisant partie d'un élément ; " +
            "retirez-la, ou mettez la valeur entre guillemets",
        Messages.SplitInQuotes =>
            "la valeur entre guillemets a été découpée en mots ; " +
            "retirez les guillemets, ou pour un seul mot écrivez \"'a b'\"",
        Messages.UnexpandedVariable =>
            "les variables d'un chemin ne sont pas remplacées ; écrivez le chemin en entier ou à partir de '~' ; " +
            "pour le garder tel quel, mettez-le entre guillemets",
        Messages.QuotedPath =>
            "les guillemets ont été lus comme faisant partie du chemin ; définissez la variable sans eux",
        Messages.NextLineAsValue =>
            "cette ligne a été lue comme la valeur de l'option précédente ; " +
            "donnez une valeur à cette option, ou mettez cette ligne entre guillemets",
        Messages.SplitItem =>
            "un élément a été coupé à '{0}', car aucun élément de cette liste ne peut contenir ce caractère ; " +
            "écrivez ses parties comme des éléments distincts",
        Messages.NotAList => "une liste a été ignorée, car l'option ne prend qu'une valeur ; donnez-en une",
        Messages.CommentAsText =>
            "'{0}' et la suite ont été lus comme du texte ; " +
            "mettez un commentaire sur sa propre ligne, ou mettez le texte entre guillemets",
        Messages.SeparatorAsText =>
            "'{0}' a été lu comme faisant partie de la valeur ; " +
            "écrivez '=' après le nom, ou mettez la valeur entre guillemets",
        Messages.OptionAsText =>
            "'{0}' a été lu comme faisant partie de la valeur ; " +
            "mettez chaque option sur sa propre ligne, ou mettez la valeur entre guillemets",
        Messages.ExpectedWholeNumber => "nombre entier attendu",
        Messages.ExpectedNoCommas => "nombre entier sans virgules attendu",
        Messages.ExpectedWholeFromTo => "nombre entier de {0} à {1} attendu",
        Messages.ExpectedOctal => "chiffres octaux attendus, de 0 à 7",
        Messages.ExpectedBinary => "chiffres binaires attendus, 0 et 1",
        Messages.ExpectedHexadecimal => "chiffres hexadécimaux attendus, de 0 à 9 et de a à f",
        Messages.ExpectedFewerDigits => "au plus {0} chiffres attendus",
        Messages.ExpectedNumber => "nombre attendu",
        Messages.ExpectedNumberWithin => "nombre de -{0} à {0} attendu",
        Messages.ExpectedDecimalPoint => "nombre attendu, avec un point décimal et sans virgules",
        Messages.ExpectedComplex => "nombre complexe attendu, comme 1+2i",
        Messages.ExpectedCount => "nombre d'occurrences de 0 à {0} attendu",
        Messages.ExpectedSize => "taille attendue, comme 512, 10MB ou 1.5GiB",
        Messages.ExpectedSmallerSize => "taille inférieure à 8EiB attendue",
        Messages.ThousandsOrKibi =>
            "il peut s'agir de multiples de 1000 ou de 1024 ; écrivez une unité comme MB ou MiB",
        Messages.ExpectedDate => "date attendue, comme 2024-03-01",
        Messages.ExpectedTime => "heure attendue, comme 14:30",
        Messages.ExpectedMoment => "date et heure attendues, comme 2024-03-01T14:30",
        Messages.ExpectedYear => "instant attendu entre les années 1 et 9999",
        Messages.DayOrMonth =>
            "impossible de savoir si le jour précède le mois ou l'inverse ; " +
            "commencez par l'année, comme dans 2024-03-01",
        Messages.NoSuchDay => "ce jour n'existe pas dans le calendrier",
        Messages.NoSuchTime => "cette heure n'existe pas",
        Messages.ExpectedDuration => "durée attendue, comme 90s, 1h30m, 500ms ou 1:30:00",
        Messages.ExpectedShorterDuration => "durée d'au plus 10675199 jours attendue",
        Messages.ExpectedUnit => "unité attendue après le nombre : ms, s, m, h ou d",
        Messages.ExpectedIsoDuration =>
            "semaines, jours et heures attendus, comme P1DT2H30M ; les années et les mois n'ont pas de durée fixe",
        Messages.HoursOrMinutes =>
            "ce peut être des heures et des minutes, ou des minutes et des secondes ; écrivez 1h30m, 1m30s ou 1:30:00",
        Messages.ExpectedPath => "chemin attendu",
        Messages.BackslashBeforeQuote =>
            "le guillemet fermant fait partie du chemin à cause de la barre oblique inverse qui le précède ; " +
            "supprimez cette barre ou doublez-la",
        Messages.NoSuchFile => "ce fichier n'existe pas",
        Messages.NoSuchFolder => "ce dossier n'existe pas",
        Messages.NoSuchPath => "ce fichier ou dossier n'existe pas",
        Messages.ExpectedFolderNotFile => "dossier attendu, mais c'est un fichier",
        Messages.ExpectedFileNotFolder => "fichier attendu, mais c'est un dossier",
        Messages.MustExist => "doit exister",
        Messages.FileOfKind => "un fichier {0}",
        Messages.DashForInput => "- pour l'entrée standard",
        Messages.DashForOutput => "- pour la sortie standard",
        Messages.VariableNotSet => "cette variable n'est pas définie",
        Messages.ExpectedBoolean => "true ou false attendu (aussi yes ou no, on ou off, 1 ou 0)",
        Messages.ExpectedCharacter => "un seul caractère attendu",
        Messages.ExpectedLowerCharacter => "caractère ne dépassant pas U+FFFF attendu",
        Messages.ExpectedOnlyOne => "une seule valeur attendue parmi {0}",
        Messages.SeveralWithCommas => "plusieurs valeurs séparées par des virgules",
        Messages.ExpectedGuid => "GUID attendu, comme 0f8fad5b-d9cb-469f-a165-70867728950e",
        Messages.ExpectedPair => "CLÉ=VALEUR attendu",
        Messages.ExpectedRegex => "expression régulière attendue ({0} au caractère {1})",
        Messages.ExpectedUri => "URI avec son schéma attendu, comme https://example.com",
        Messages.ExpectedVersion => "version de deux à quatre nombres attendue, comme 1.2.3",
        Messages.MustNotBeEmpty => "ne doit pas être vide",
        Messages.IsEmpty => "elle ne doit pas être vide",
        Messages.TookTooLong => "la vérification a pris trop de temps ; attendu : {0}",
        Messages.UnclosedQuote => "un guillemet n'est pas fermé",

        // Optline.Settings
        Settings.Sentences.ConfigOption => "Lire ce fichier de paramètres à la place de celui du projet",
        Settings.Sentences.NoConfigOption => "Ne lire aucun des fichiers de paramètres habituels",
        Settings.Sentences.ProfileOption => "Utiliser ce profil de paramètres",
        Settings.Sentences.AliasFor => "Alias de '{0}'",
        Settings.Sentences.Config => "Afficher et modifier les paramètres",
        Settings.Sentences.Get => "Afficher la valeur d'un paramètre",
        Settings.Sentences.List => "Lister les paramètres et leur provenance",
        Settings.Sentences.ShowPaths => "Lister les fichiers de paramètres",
        Settings.Sentences.Set => "Modifier un paramètre",
        Settings.Sentences.Unset => "Supprimer un paramètre",
        Settings.Sentences.KeyOperand =>
            "Le nom d'une option, précédé des éventuelles sous-commandes, séparés par des points",
        Settings.Sentences.ValueOperand => "La valeur, ou les éléments d'une liste",
        Settings.Sentences.UserOption => "Utiliser votre propre fichier",
        Settings.Sentences.ProjectOption => "Utiliser le fichier du projet",
        Settings.Sentences.NotFound => "introuvable",
        Settings.Sentences.OtherOwner => "'{0}' a été ignoré, car il appartient à un autre utilisateur",
        Settings.Sentences.ExpectedNames => "'{0}' a été ignoré, car il doit contenir des noms, chacun avec sa valeur",
        Settings.Sentences.UnknownProfile => "profil inconnu '{0}'",
        Settings.Sentences.KnownProfiles => "profils disponibles : {0}",
        Settings.Sentences.NoProfiles => "aucun fichier de paramètres ne contient de profil",
        Settings.Sentences.MisplacedAliases =>
            "'{0}' a été ignoré, car il ne peut figurer qu'au premier niveau de votre propre fichier",
        Settings.Sentences.BadAlias => "l'alias '{0}' doit contenir une commande dont tous les guillemets sont fermés",
        Settings.Sentences.AliasCycle => "l'alias '{0}' renvoie à lui-même, en boucle : {1}",
        Settings.Sentences.UnknownKey => "paramètre inconnu '{0}'",
        Settings.Sentences.UnknownKeyUnshown => "paramètre inconnu",
        Settings.Sentences.NoPlainValue =>
            "la valeur manque, ou une option est inconnue ; placez '--' devant une valeur qui commence par un tiret",
        Settings.Sentences.UseProfileOption => "pour un paramètre d'un profil, ajoutez '{0}'",
        Settings.Sentences.SetWhole => "'{0}' ne peut être défini qu'en entier",
        Settings.Sentences.NotForFiles => "aucun fichier de paramètres ne peut définir '{0}'",
        Settings.Sentences.NotForProject => "le fichier d'un projet ne peut pas définir '{0}'",
        Settings.Sentences.NotForProfile => "un profil ne peut pas contenir d'alias",
        Settings.Sentences.BadAliasName =>
            "'{0}' ne peut pas être un alias, car c'est une commande ou ce n'est pas un mot unique",
        Settings.Sentences.NotJson => "la valeur de '{0}' doit être au format JSON",
        Settings.Sentences.NotSet => "'{0}' n'est pas défini",
        Settings.Sentences.NotSetInFile => "'{0}' n'est pas défini dans '{1}'",
        Settings.Sentences.DependsOnCommand =>
            "'{0}' varie selon la sous-commande ; indiquez-en une devant, comme dans '{1}'",
        Settings.Sentences.CannotEdit =>
            "impossible de modifier '{0}' sans risque dans '{1}' ; rien n'a donc été modifié",
        Settings.Sentences.EditByHand => "modifiez le fichier à la main",
        Settings.Sentences.Hidden =>
            "la nouvelle valeur de '{0}' est sans effet ici, car une autre source l'emporte : {1}",
        Settings.Sentences.ReadableSecret =>
            "d'autres utilisateurs peuvent lire '{0}', qui contient désormais un secret",

        // Optline.Toml
        Toml.Sentences.Form =>
            "écrivez nom = valeur sur chaque ligne, " +
            "avec les textes entre guillemets et [nom] au-dessus de chaque table",
        Toml.Sentences.Repeated => "cette clé ou cette table est indiquée plusieurs fois",
        Toml.Sentences.Backslash =>
            "une barre oblique inverse commence une séquence d'échappement ; " +
            "mettez un chemin Windows entre apostrophes, ou doublez chaque barre",

        // Optline.Yaml, whose Backslash is the same sentence as Toml's
        Yaml.Sentences.Form =>
            "écrivez nom: valeur sur chaque ligne, indentez avec des espaces, " +
            "et mettez entre guillemets tout texte qui contient de la ponctuation",
        Yaml.Sentences.SecondDocument =>
            "un deuxième document commence ici, or un fichier de paramètres n'en contient qu'un",
        Yaml.Sentences.KeyIsNoText => "une clé doit être un simple nom",
        Yaml.Sentences.UnknownTag =>
            "une balise comme !include n'a pas de sens ici ; mettez entre guillemets un texte qui commence par '!'",
        Yaml.Sentences.UnknownAnchor =>
            "ceci ne renvoie à aucune ancre définie plus haut ; mettez entre guillemets un texte qui commence par '*'",
        Yaml.Sentences.BadMerge => "'<<' doit être suivi de noms avec leurs valeurs",

        // Optline.Formats, whose DidYouMean is the same sentence as in Messages
        Formats.Sentences.FormatOption => "Format d'affichage du résultat",
        Formats.Sentences.FieldsOption => "N'afficher que ces champs du résultat",
        Formats.Sentences.UnknownField => "champ inconnu '{0}'",
        Formats.Sentences.KnownFields => "champs disponibles : {0}",
        Formats.Sentences.NoFields => "cette commande n'affiche aucun champ",
        Formats.Sentences.LateField => "le champ '{0}' a été omis, car il est absent de la première ligne",

        // Optline.Mcp, whose UnknownCommand and DidYouMean are the same sentences as in Messages
        Mcp.Sentences.Serve => "Exposer les commandes à un agent d'IA, via MCP",
        Mcp.Sentences.ReadOnlyOption => "N'exposer que les commandes qui ne modifient rien",
        Mcp.Sentences.PartOperand => "N'exposer que cette sous-commande et celles qui en dépendent",
        Mcp.Sentences.NoTools => "il n'y a rien à exposer, car aucune commande visible de '{0}' ne déclare son effet",
        Mcp.Sentences.NoReadOnlyTools => "il n'y a rien à exposer, car aucune commande de '{0}' n'est en lecture seule",
        _ => null,
    };
}
