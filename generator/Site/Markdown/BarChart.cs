using System.Globalization;
using Markdig.Renderers;
using Markdig.Syntax;

namespace ProtocolHandbook.Site.Markdown;

internal sealed record Bar(string Label, decimal Value, string Shown);

/// <summary>A "bars" block. It is a table with a bar in each row, so it needs no script and reads aloud.</summary>
internal sealed record BarChart(string Title, IReadOnlyList<Bar> Bars)
{
    public string Words => string.Join('\n', Bars.Select(bar => $"{bar.Label} {bar.Shown}").Prepend(Title));

    /// <summary><paramref name="refuse"/> gets each faulty line's number within the Markdown.</summary>
    public static BarChart Read(FencedCodeBlock block, Action<int> refuse)
    {
        var lines = block.Lines.ToString().Split('\n')
            .Select((text, index) => (Cells: text.Split(['|', '｜'], 3, StringSplitOptions.TrimEntries), Line: block.Line + 1 + index))
            .Where(line => line.Cells is not [""])
            .ToList();
        if (lines is not [{ Cells: [var title] }, _, ..])
        {
            refuse(lines.Count == 0 ? block.Line : lines[0].Line);
            return new BarChart("", []);
        }

        var bars = new List<Bar>();
        foreach (var (cells, line) in lines.Skip(1))
        {
            if (cells is [not "", var number, ..] && decimal.TryParse(number, NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out var value))
            {
                bars.Add(new Bar(cells[0], value, cells is [_, _, not "" and var shown] ? shown : number));
            }
            else
            {
                refuse(line);
            }
        }

        return new BarChart(title, bars);
    }

    public void Write(HtmlRenderer html)
    {
        var longest = Bars.Select(bar => bar.Value).DefaultIfEmpty().Max();
        html.Write("<table class=\"bars\"><caption>").WriteEscape(Title).WriteLine("</caption>");
        foreach (var bar in Bars)
        {
            var percent = (longest == 0 ? 0 : bar.Value / longest * 100).ToString("0.#", CultureInfo.InvariantCulture);
            html.Write("<tr><th scope=\"row\">").WriteEscape(bar.Label).Write("</th>");
            html.Write($"<td><svg aria-hidden=\"true\"><rect width=\"{percent}%\" height=\"100%\"/></svg></td>");
            html.Write("<td>").WriteEscape(bar.Shown).WriteLine("</td></tr>");
        }

        html.WriteLine("</table>");
    }
}
