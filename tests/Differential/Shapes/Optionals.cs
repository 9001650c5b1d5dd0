namespace Differential.Shapes;

/// <summary><c>std::optional</c>, and shared pointers to values that are copied.</summary>
internal static class Optionals
{
    public static Shape Of(Dice dice, Shape element)
    {
        if (element.IsNullable)
        {
            return element;
        }

        bool isShared = !element.IsObject && dice.OneIn(4);
        string type = $"std::{(isShared ? "shared_ptr" : "optional")}<{element.Cpp}>";
        var make = new Code($"std::make_{(isShared ? "shared" : "optional")}<{element.Cpp}>", $"({element.OrNull})");
        return new(type, element.OrNull, () =>
            dice.OneIn(4) ? new($"{type}()", $"default({element.OrNull})") : Both($"({make}({element.Pick()}))"))
        {
            IsNullable = true,
            IsValueType = element.IsValueType,
        };
    }
}
