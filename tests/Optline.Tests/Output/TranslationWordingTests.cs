using System.Globalization;
using System.Text;
using Optline.Binding;

namespace Optline.Tests;

/// <summary>Whole sentences as a user gets them, since parts that read well alone may not fit together.</summary>
public class TranslationWordingTests
{
    static Command In(string culture, Command command) => command.UseTranslations(new CultureInfo(culture));

    [Theory]
    [InlineData("cs", "Nápovědu zobrazíte příkazem 'app --help'.")]
    [InlineData("de", "Weitere Informationen erhalten Sie mit 'app --help'.")]
    [InlineData("es", "Para obtener ayuda, ejecute 'app --help'.")]
    [InlineData("fr", "Pour obtenir de l'aide, lancez 'app --help'.")]
    [InlineData("it", "Per consultare la guida, eseguire 'app --help'.")]
    [InlineData("ja", "ヘルプを表示するには 'app --help' を実行してください。")]
    [InlineData("ko", "도움말을 보려면 'app --help' 명령을 실행하세요.")]
    [InlineData("pl", "Aby wyświetlić pomoc, uruchom 'app --help'.")]
    [InlineData("pt-BR", "Para obter ajuda, execute 'app --help'.")]
    [InlineData("ru", "Чтобы получить справку, выполните 'app --help'.")]
    [InlineData("tr", "Yardım için 'app --help' komutunu çalıştırın.")]
    [InlineData("zh-Hans", "请运行 'app --help' 查看帮助。")]
    [InlineData("zh-Hant", "請執行 'app --help' 查看說明。")]
    public void An_error_ends_by_saying_how_to_get_help(string culture, string sentence) =>
        Assert.Equal(sentence, In(culture, App()).Parse("--x").Output.TrimEnd().Split('\n')[^1]);

    [Theory]
    [InlineData("cs", 1250, "žluť",
        "soubor odpovědí 'r' nelze přečíst: řádek 2 není v UTF-8, možná je ve Windows-1250; uložte soubor jako " +
        "UTF-8")]
    [InlineData("de", 1252, "süß",
        "die Antwortdatei 'r' lässt sich nicht lesen: Zeile 2 ist nicht in UTF-8 kodiert, vielleicht in " +
        "Windows-1252; speichern Sie die Datei als UTF-8")]
    [InlineData("es", 1252, "año",
        "no se puede leer el archivo de respuesta 'r': la línea 2 no está en UTF-8, quizá en Windows-1252; guarde " +
        "el archivo como UTF-8")]
    [InlineData("fr", 1252, "été",
        "impossible de lire le fichier de réponse 'r' : la ligne 2 n'est pas en UTF-8, peut-être en Windows-1252 ; " +
        "enregistrez le fichier en UTF-8")]
    [InlineData("it", 1252, "città",
        "impossibile leggere il file di risposta 'r': la riga 2 non è in UTF-8, forse in Windows-1252; salvare il " +
        "file come UTF-8")]
    [InlineData("ja", 932, "さかな",
        "応答ファイル 'r' を読み取れません: 2 行目は UTF-8 ではありません (Shift_JIS の可能性があります)。ファイルを UTF-8 で保存してください")]
    [InlineData("ko", 949, "물고기", "지시 파일 'r'을(를) 읽을 수 없습니다: 2번째 줄이 UTF-8이 아닙니다(CP949일 수 있음). 파일을 UTF-8로 저장하세요")]
    [InlineData("pl", 1250, "żółć",
        "nie można odczytać pliku odpowiedzi 'r': wiersz 2 nie jest w UTF-8, być może jest w Windows-1250; zapisz " +
        "plik jako UTF-8")]
    [InlineData("pt-BR", 1252, "ação",
        "não é possível ler o arquivo de resposta 'r': a linha 2 não está em UTF-8, talvez em Windows-1252; salve " +
        "o arquivo como UTF-8")]
    [InlineData("ru", 1251, "рыба",
        "не удаётся прочитать файл ответов 'r': строка 2 не в кодировке UTF-8, возможно, в Windows-1251; сохраните " +
        "файл в UTF-8")]
    [InlineData("tr", 1254, "balık",
        "'r' yanıt dosyası okunamıyor: 2. satır UTF-8 değil, Windows-1254 olabilir; dosyayı UTF-8 olarak kaydedin")]
    [InlineData("zh-Hans", 936, "文件", "无法读取响应文件 'r'：第 2 行不是 UTF-8 编码，可能是 GBK；请将文件保存为 UTF-8")]
    [InlineData("zh-Hant", 950, "檔案", "無法讀取回應檔 'r'：第 2 行不是 UTF-8 編碼，可能是 Big5；請將檔案儲存為 UTF-8")]
    public void An_old_file_is_guessed_to_have_the_languages_code_page(
        string culture, int codePage, string word, string message)
    {
        using var folder = new TempFolder();
        var encoding = CodePagesEncodingProvider.Instance.GetEncoding(codePage)!;
        var path = folder.Write("r", encoding.GetBytes("-v\n--name " + word));
        var command = new Command("app") { Syntax = Syntax.Default with { ResponseFiles = true } };

        var result = In(culture, command.On("-v").On("--name <n>")).Parse("@" + path);

        Assert.Equal(message, Assert.Single(result.Errors).Message.Replace(path, "r"));
    }

    [Theory]
    [InlineData("cs", 2, 2, 3, "pro '-n' počet hodnot musí být 2: zadáno 3")]
    [InlineData("de", 2, 2, 3, "'-n' erwartet 2 Werte: 3 angegeben")]
    [InlineData("es", 2, 2, 3, "'-n' admite 2 valores: tiene 3")]
    [InlineData("fr", 2, 2, 3, "'-n' attend 2 valeurs : il y en a 3")]
    [InlineData("it", 2, 2, 3, "'-n' accetta 2 valori: ne ha 3")]
    [InlineData("ja", 2, 2, 3, "'-n' は 2 個の値を取ります: 指定は 3 個です")]
    [InlineData("ko", 2, 2, 3, "'-n'에는 값 2개만 지정할 수 있습니다: 3개가 지정되었습니다")]
    [InlineData("pl", 2, 2, 3, "'-n' przyjmuje 2 wartości: podano 3")]
    [InlineData("pt-BR", 2, 2, 3, "'-n' aceita 2 valores: há 3")]
    [InlineData("ru", 2, 2, 3, "для '-n' число значений должно быть равно 2: указано 3")]
    [InlineData("tr", 2, 2, 3, "'-n', 2 değer alır: 3 tane verildi")]
    [InlineData("zh-Hans", 2, 2, 3, "'-n' 接受 2 个值：实际有 3 个")]
    [InlineData("zh-Hant", 2, 2, 3, "'-n' 接受 2 個值：實際有 3 個")]
    [InlineData("cs", 1, 1, 2, "pro '-n' je nutná právě jedna hodnota: zadáno 2")]
    [InlineData("cs", 5, 5, 1, "pro '-n' počet hodnot musí být 5: zadáno 1")]
    [InlineData("cs", 21, int.MaxValue, 1, "pro '-n' počet hodnot musí být alespoň 21: zadáno 1")]
    [InlineData("cs", 0, 1, 2, "pro '-n' je povolena nejvýše jedna hodnota: zadáno 2")]
    [InlineData("cs", 0, 2, 3, "pro '-n' počet hodnot smí být nejvýše 2: zadáno 3")]
    [InlineData("cs", 2, 4, 5, "pro '-n' počet hodnot musí být od 2 do 4: zadáno 5")]
    [InlineData("pl", 1, 1, 2, "'-n' przyjmuje 1 wartość: podano 2")]
    [InlineData("pl", 5, 5, 1, "'-n' przyjmuje 5 wartości: podano 1")]
    [InlineData("pl", 21, int.MaxValue, 1, "'-n' przyjmuje co najmniej 21 wartości: podano 1")]
    [InlineData("pl", 0, 1, 2, "'-n' przyjmuje co najwyżej 1 wartość: podano 2")]
    [InlineData("pl", 0, 2, 3, "'-n' przyjmuje co najwyżej 2 wartości: podano 3")]
    [InlineData("pl", 2, 4, 5, "'-n' przyjmuje od 2 do 4 wartości: podano 5")]
    [InlineData("ru", 1, 1, 2, "для '-n' нужно ровно одно значение: указано 2")]
    [InlineData("ru", 5, 5, 1, "для '-n' число значений должно быть равно 5: указано 1")]
    [InlineData("ru", 21, int.MaxValue, 1, "для '-n' число значений должно быть не меньше 21: указано 1")]
    [InlineData("ru", 0, 1, 2, "для '-n' допускается не более одного значения: указано 2")]
    [InlineData("ru", 0, 2, 3, "для '-n' число значений должно быть не больше 2: указано 3")]
    [InlineData("ru", 2, 4, 5, "для '-n' число значений должно быть от 2 до 4: указано 5")]
    [InlineData("zh-Hans", 2, int.MaxValue, 1, "'-n' 接受 2 个或更多值：实际有 1 个")]
    [InlineData("zh-Hant", 2, int.MaxValue, 1, "'-n' 接受 2 個或更多值：實際有 1 個")]
    public void A_count_of_values_fits_its_sentence(string culture, int min, int max, int given, string message)
    {
        var command = App().Add(new Option<int[]>("-n <n>...") { Arity = new(min, max) });

        Assert.Equal(message, In(culture, command).Error(string.Concat(Enumerable.Repeat("-n 7 ", given))).Message);
    }

    [Theory]
    [InlineData("cs", "počet hodnot musí být 2")]
    [InlineData("ko", "값 2개")]
    [InlineData("ru", "число значений должно быть равно 2")]
    public void A_count_of_values_stands_alone_in_help(string culture, string phrase)
    {
        var command = App().Add(new Option<int[]>("-n <n>...") { Arity = new(2, 2) });

        Assert.Contains("  " + phrase + "\n", In(culture, command).Help());
    }

    [Theory]
    [InlineData("cs", "neplatná hodnota 'x' pro '-n': očekává se: řetězec délky 2 až 4")]
    [InlineData("de", "ungültiger Wert 'x' für '-n': erwartet: 2 bis 4 Zeichen")]
    [InlineData("es", "valor 'x' no válido para '-n': se esperaba: de 2 a 4 caracteres")]
    [InlineData("fr", "valeur 'x' non valide pour '-n' : attendu : de 2 à 4 caractères")]
    [InlineData("it", "valore 'x' non valido per '-n': previsto: da 2 a 4 caratteri")]
    [InlineData("ja", "'-n' の値 'x' は無効です: 長さ 2～4の文字列を指定してください")]
    [InlineData("ko", "'-n'의 값 'x'이(가) 잘못되었습니다: 필요한 값: 글자 수 2~4")]
    [InlineData("pl", "nieprawidłowa wartość 'x' dla '-n': oczekiwano: ciąg znaków o długości od 2 do 4")]
    [InlineData("pt-BR", "valor 'x' inválido para '-n': esperava-se: de 2 a 4 caracteres")]
    [InlineData("ru", "недопустимое значение 'x' для '-n': ожидается: от 2 до 4 симв.")]
    [InlineData("tr", "'-n' için geçersiz değer 'x': beklenen: 2 ile 4 arası karakter")]
    [InlineData("zh-Hans", "'-n' 的值 'x' 无效：应为：2 到 4 个字符")]
    [InlineData("zh-Hant", "'-n' 的值 'x' 無效：應為：2 到 4 個字元")]
    public void A_length_fits_its_sentence(string culture, string message)
    {
        // What the generator writes for [Length(2, 4)].
        object[] expected = ["{0} characters", new object[] { "{0} to {1}", "2", "4" }];
        var parser = Generated.Where(Values.String, text => text.Length is >= 2 and <= 4, expected);
        var command = App().Add(new Option<string>("-n <n>") { Parser = parser });

        Assert.Equal(message, In(culture, command).Error("-n x").Message);
    }

    [Theory]
    [InlineData("de", "weitere Fehler: 1")]
    [InlineData("fr", "et 1 de plus")]
    [InlineData("it", "altri errori: 1")]
    public void One_more_error_is_not_put_in_the_plural(string culture, string sentence)
    {
        var line = Enumerable.Range(0, 21).Select(number => $"--x{number}").ToArray();

        Assert.Contains($"app: {sentence}\n", In(culture, App()).Parse(line).Output);
    }

    [Theory]
    [InlineData("title = “a b”",
        "f:1: bei '--title': typografische Anführungszeichen wurden als Text gelesen; ersetzen Sie sie durch " +
        "gerade (\") oder setzen Sie, falls sie zum Text gehören, den ganzen Wert in gerade Anführungszeichen")]
    [InlineData("title = \"a \\\"b\\\"\"",
        "f:1: bei '--title': \\\" wurde als Backslash und Anführungszeichen gelesen; für ein Anführungszeichen " +
        "innerhalb von Anführungszeichen schreiben Sie \"\"")]
    [InlineData("title = \"a b\",",
        "f:1: bei '--title': die Anführungszeichen wurden als Text gelesen, da sie nicht den ganzen Wert " +
        "umschließen; entfernen Sie sie oder setzen Sie den ganzen Wert in Anführungszeichen")]
    public void German_advice_on_quotes_says_what_to_write(string line, string warning)
    {
        var command = App(new MemoryHost { Files = { ["f"] = line } }, "--title <t>").UseOptionsFile("f");

        Assert.Equal(warning, Assert.Single(In("de", command).Valid().Warnings));
    }

    [Fact]
    public void The_advised_quotes_give_the_text_that_was_meant()
    {
        Bench.Clean("title=a \"b\"", Bench.File("title = \"a \"\"b\"\"\""));
        Bench.Clean("title=a \"b\"", Bench.Response("--title \"a \"\"b\"\"\""));
        Bench.Clean("title=“a b”", Bench.File("title = \"“a b”\""));
    }

    [Fact]
    public void French_does_not_call_the_order_of_day_and_month_an_agenda() => Assert.Equal(
        "valeur '03/04/2024' non valide pour '--when' : impossible de savoir si le jour précède le mois " +
        "ou l'inverse ; commencez par l'année, comme dans 2024-03-01",
        In("fr", App().Add(new Option<DateOnly>("--when <d>"))).Error("--when 03/04/2024").Message);

    [Theory]
    [InlineData("ja", "オプション '--name' が指定されていません")]
    [InlineData("ko", "'--name' 옵션이 지정되지 않았습니다")]
    public void A_missing_option_is_not_said_to_be_nonexistent(string culture, string message)
    {
        var command = App().Add(new Option<string>("--name <n>") { Required = true });

        Assert.Equal(message, In(culture, command).Error().Message);
    }
}
