namespace ProtocolHandbook.Theme.Frame;

/// <summary>What every page says of itself.</summary>
internal static class TrainingNotice
{
    public static readonly Text Status = new(
        "訓練用の教材です。MC協議会が承認するまでは未承認です。",
        "Training material, unapproved until a committee approves it.");

    public static readonly Text OnRealCalls = new(
        "実際の通報では、所属のプロトコルに従ってください。",
        "On real calls, follow your own department's protocols.");
}
