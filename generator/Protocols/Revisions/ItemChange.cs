using System.Text.Json;
using ProtocolHandbook.Protocols.Data;
using ProtocolHandbook.Protocols.Questions;

namespace ProtocolHandbook.Protocols.Revisions;

public enum ItemEffect
{
    /// <summary>Its meaning changed, so learners meet it again.</summary>
    DueAgain,
    Added,
    Removed,

    /// <summary>The question or its right answer reads differently, with the same meaning.</summary>
    Reworded,

    /// <summary>Only the call so far, a wrong choice or an explanation reads differently.</summary>
    Touched,
}

/// <summary>What a revision does to one quiz item.</summary>
public sealed record ItemChange(Item Item, ItemEffect Effect)
{
    public static IReadOnlyList<ItemChange> Between(IReadOnlyList<Item> old, IReadOnlyList<Item> now)
    {
        var before = old.ToDictionary(item => item.Id);
        var changes = now.Select(item => EffectOn(before.GetValueOrDefault(item.Id), item) is { } effect ? new ItemChange(item, effect) : null);
        var removed = old.ExceptBy(now.Select(item => item.Id), item => item.Id).Select(item => new ItemChange(item, ItemEffect.Removed));
        return [.. changes.OfType<ItemChange>().Concat(removed).OrderBy(change => change.Effect)];
    }

    public static Text Name(ItemEffect effect) => effect switch
    {
        ItemEffect.DueAgain => new("意味が変わる（再出題）", "Meaning changed (due again)"),
        ItemEffect.Added => new("追加", "Added"),
        ItemEffect.Removed => new("廃止", "Removed"),
        ItemEffect.Reworded => new("問いか正解の文言のみ", "Question or answer reworded"),
        _ => new("やりとり・誤答・解説のみ", "Only the call, wrong choices or explanation"),
    };

    private static ItemEffect? EffectOn(Item? old, Item now)
    {
        if (old is null || old.Fingerprint != now.Fingerprint)
        {
            return old is null ? ItemEffect.Added : ItemEffect.DueAgain;
        }

        if (Differ(item => item.Choices.Where(choice => choice.Right).Select(choice => choice.Text).Append(item.Prompt)))
        {
            return ItemEffect.Reworded;
        }

        return Differ(item => item with { Call = null }) ? ItemEffect.Touched : null;

        bool Differ(Func<Item, object> seen) =>
            !Spelling.Same(JsonSerializer.Serialize(seen(old), BrowserJson.Options), JsonSerializer.Serialize(seen(now), BrowserJson.Options));
    }
}
