using System.Text;

namespace Waspada;

/// <summary>The ids that scripts see, made from the names in the code so that each is written once.</summary>
internal static class Ids
{
    /// <summary>The id of a code, such as <c>balance-gap</c> for <c>BalanceGap</c>.</summary>
    public static string Id(this Enum code) => From(code.ToString(), '-');

    public static T? Find<T>(string id)
        where T : struct, Enum => Enum.GetValues<T>().Cast<T?>().FirstOrDefault(code => code!.Id() == id);

    public static string From(string name, char separator)
    {
        var id = new StringBuilder();
        foreach (var letter in name)
        {
            if (char.IsUpper(letter) && id.Length > 0)
            {
                id.Append(separator);
            }

            id.Append(char.ToLowerInvariant(letter));
        }

        return id.ToString();
    }
}
