namespace ProtocolHandbook.Tests.Generator.Exchange;

/// <summary>A sheet holds no YAML comments, but a file that an import rewrites keeps them.</summary>
public class CommentTests
{
    private const string File = "protocols/town/eye.yaml";

    private const string Commented = """
        # yaml-language-server: $schema=../../schema/protocol.json

        kind: flow
        format: 1
        title: "目 # 𠮷"  # 題名は仮
        cite: 第3章
        steps:
          # 4月の協議会で追加
          - { id: rinse, say: 洗ってください。, next: wait }  # 水道水でよい
        # 終わりは1つ
          - id: wait
            end: 待つ。
            why: 動かさないため。  # 要出典
        # 以上

        """;

    [Fact]
    public void Each_comment_follows_its_item_past_an_inserted_row()
    {
        using var handbook = Scratch.From().Write(File, Commented).Write("eye.csv", """
            種類,ID,内容（日本語）,次のステップ
            フロー,eye,目の洗浄
            出典,,第3章
            口頭指導,calm,こすらないでください。,rinse
            口頭指導,rinse,水で洗ってください。,wait
            終了,wait,待つ。
            """);

        var result = new Shell(handbook.Root).Handbook("import", "eye.csv", "--into", "town").Succeeded();

        Assert.Equal(
            """
            # yaml-language-server: $schema=../../schema/protocol.json
            format: 1
            kind: flow
            title: 目の洗浄  # 題名は仮
            cite: 第3章
            steps:
              - id: calm
                say: こすらないでください。
                next: rinse
              # 4月の協議会で追加
              - id: rinse  # 水道水でよい
                say: 水で洗ってください。
                next: wait
              # 終わりは1つ
              - id: wait
                end: 待つ。
            # 以上

            """,
            handbook.Read(File));
        Assert.Contains("  - # 要出典", result.Output, StringComparison.Ordinal);
    }

    [Fact]
    public void A_fault_below_a_comment_still_names_its_own_cell()
    {
        using var handbook = Scratch.From().Write(File, Commented)
            .Write("eye.csv", "種類,ID,内容（日本語）,次のステップ\nフロー,eye,目\n口頭指導,rinse,洗ってください。,wiat\n終了,wait,待つ。\n");

        Assert.Contains("PH202 eye.csv!D3", handbook.Import("eye.csv").Places());
    }

    [Theory]
    [InlineData("sample-flow")]
    [InlineData("sample-form")]
    public void A_comment_on_every_line_of_every_key_survives_and_changes_no_meaning(string id)
    {
        var path = $"protocols/city/{id}.yaml";
        using var plain = Scratch.From("exchange/every-key");
        using var commented = Scratch.From("exchange/every-key");
        var lines = plain.Read(path).TrimEnd().Split('\n');
        commented.Write(path, string.Concat(lines.Select((line, index) => $"# above {index};\n{line}  # after {index};\n")));

        foreach (var handbook in new[] { plain, commented })
        {
            handbook.Export().Edit(book => book.Worksheets.Single(sheet => sheet.Cell("B4").GetString() == id).Cell("C4").Value = "新しい題名");
            handbook.Import(into: "city").Succeeded();
        }

        var written = commented.Read(path);
        string[] comments = [.. Enumerable.Range(0, lines.Length).SelectMany(index => new[] { $"# above {index};", $"# after {index};" })];
        Assert.DoesNotContain(comments, comment => !written.Contains(comment, StringComparison.Ordinal));
        Assert.Equal("新しい題名", commented.Load().Find($"city/{id}")!.Title.Ja);
        Assert.Equal(Trip.Dump(plain.Load().Protocols), Trip.Dump(commented.Load().Protocols));
    }
}
