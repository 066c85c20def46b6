namespace ProtocolHandbook.Site.Markdown;

/// <summary>PH31x: a guide's Markdown cannot be shown as its author meant.</summary>
internal static class MarkdownFaults
{
    public static readonly Fault RepeatedAnchor = Fault.Error(
        "PH311",
        new("見出しの id「{0}」は {1} 行目でも使われています。", "The heading id \"{0}\" is also on line {1}."),
        new("どちらかに別の id を付けてください。", "Give one of them another id."));

    public static readonly Fault BadAnchor = Fault.Error(
        "PH312",
        new("「{0}」は見出しの id に使えません。", "\"{0}\" cannot be a heading's id."),
        new("半角の英小文字、数字、ハイフンで書いてください。", "Use lower-case letters, digits and hyphens."));

    public static readonly Fault TopHeading = Fault.Warning(
        "PH313",
        new("「#」の見出しは、「##」として表示します。", "A \"#\" heading is shown as \"##\"."),
        new("ページの見出しは title です。本文の見出しは「##」から始めてください。", "The title is the page's heading, so start at \"##\"."));

    public static readonly Fault UnsafeLink = Fault.Error(
        "PH314",
        new("「{0}」にはリンクできません。", "\"{0}\" cannot be linked to."),
        new("/kochi/cpr の形か、https:、http:、mailto:、tel: で始まるアドレスにしてください。", "Write it as /kochi/cpr, or begin it with https:, http:, mailto: or tel:."));

    public static readonly Fault Picture = Fault.Warning(
        "PH315",
        new("画像「{0}」はサイトに入りません。説明の文字だけを表示します。", "The picture \"{0}\" is not copied into the site. Only its description is shown."),
        new("文章、表、または mermaid や bars の図に置き換えてください。", "Replace it with words, a table, or a mermaid or bars block."));

    public static readonly Fault BadBar = Fault.Error(
        "PH316",
        new("棒グラフのこの行を読めません。", "This line of a bar chart cannot be read."),
        new("1行目に題を、続く行に「項目 | 0以上の数 | 表示する文字」を書いてください。", "Write a title line, then \"label | number from 0 up | text shown\" for each bar."));

    public static readonly Fault UnknownCallout = Fault.Error(
        "PH317",
        new("[!{0}] という囲みはありません。", "There is no [!{0}] box."),
        new("[!NOTE]、[!WARNING]、[!QUERY] のどれかにしてください。", "Use [!NOTE], [!WARNING] or [!QUERY]."));

    public static readonly Fault TooDeep = Fault.Error(
        "PH318",
        new("引用、箇条書き、括弧の入れ子が深すぎます。", "Quotations, lists or brackets are nested too deeply."),
        new("入れ子を減らしてください。", "Nest them less."));
}
