using Markdig.Extensions.Tables;
using Markdig.Renderers;
using Markdig.Renderers.Html;
using Markdig.Syntax;
using MarkdownTable = Markdig.Extensions.Tables.Table;

namespace ProtocolHandbook.Site.Markdown;

/// <summary>A table that scrolls by keyboard on a narrow screen, aligned by classes where Markdig would write styles.</summary>
internal sealed class TableRenderer(Language language) : HtmlObjectRenderer<MarkdownTable>
{
    protected override void Write(HtmlRenderer renderer, MarkdownTable table)
    {
        renderer.EnsureLine();
        renderer.WriteLine($"<div class=\"scroll\" role=\"group\" aria-label=\"{new Text("表", "Table").In(language)}\" tabindex=\"0\"><table>");
        foreach (var row in table.Cast<TableRow>())
        {
            renderer.Write(row.IsHeader ? "<thead><tr>" : "<tr>");
            for (var column = 0; column < row.Count; column++)
            {
                var alignment = table.ColumnDefinitions.ElementAtOrDefault(column)?.Alignment;
                WriteCell(renderer, (TableCell)row[column], row.IsHeader, alignment);
            }

            renderer.WriteLine(row.IsHeader ? "</tr></thead>" : "</tr>");
        }

        renderer.WriteLine("</table></div>");
    }

    private static void WriteCell(HtmlRenderer renderer, TableCell cell, bool isHeader, TableColumnAlign? alignment)
    {
        var style = alignment is TableColumnAlign.Center or TableColumnAlign.Right ? $" class=\"align-{alignment.Value.Word()}\"" : "";
        renderer.Write(isHeader ? $"<th scope=\"col\"{style}>" : $"<td{style}>");
        foreach (var paragraph in cell.OfType<LeafBlock>())
        {
            renderer.WriteLeafInline(paragraph);
        }

        renderer.Write(isHeader ? "</th>" : "</td>");
    }
}
