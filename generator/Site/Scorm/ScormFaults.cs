namespace ProtocolHandbook.Site.Scorm;

/// <summary>PH46x: a module cannot be packed for a learning management system.</summary>
internal static class ScormFaults
{
    public static readonly Fault NoSuchModule = Fault.Error(
        "PH461",
        new("モジュール「{0}」はありません。", "There is no module \"{0}\"."),
        new("次のどれかを指定してください: {1}", "Name one of these: {1}"));

    public static readonly Fault NoModules = Fault.Error(
        "PH462",
        new("このハンドブックにはモジュールがありません。", "This handbook has no modules."),
        new("content/modules に、format: 1 と title を書いた .yaml ファイルを作ってください。", "Add a .yaml file to content/modules, with format: 1 and a title."));

    public static readonly Fault NothingToMark = Fault.Error(
        "PH463",
        new("モジュール「{0}」には問題も通報もないため、合否を判定できません。", "The module \"{0}\" has no questions and no calls, so nobody could pass it."),
        new("protocols、drills、calls のどれかを増やしてください。", "Add to its protocols, drills or calls."));

    public static readonly Fault TooManyCalls = Fault.Error(
        "PH464",
        new("モジュール「{0}」には通報が {1} 件あります。LMS に記録できるのは {2} 件までです。", "The module \"{0}\" has {1} calls. An LMS has room to remember {2}."),
        new("モジュールを分けてください。", "Split the module."));
}
