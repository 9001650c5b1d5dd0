using Bridge.Generator.Commands;
using Bridge.Generator.Input;
using Bridge.Generator.Rules;
using Bridge.Generator.Suggesting;
using Bridge.Generator.Tests.Support;

namespace Bridge.Generator.Tests.Suggesting;

[Trait("Speed", "Slow")]
public sealed class DraftTests
{
    [Fact]
    public void A_setting_that_is_an_error_is_idle_or_causes_a_skip_is_left_out()
    {
        using var box = new Sandbox();
        var options = new GenerateOptions
        {
            Headers = [box.Write("lib.hpp", "void get(int& size); void put(const int* value); int one(); int two();")],
            Name = "N",
            OutputDirectory = box["out"],
            Libraries = ["prebuilt"],
        };
        var given = Generation.Run(options, []);
        var draft = new Draft(given, rules => Generation.Run(options, rules, given));
        Proposal For(string name, Rule patch) => new(given.Headers.All.Single(each => each.Name == name), patch, "");

        draft.Offer(
        [
            For("get", RuleBook.None with { Out = ["size"], Exclude = false }),
            For("put", RuleBook.None with { Needs = new Dictionary<string, string> { ["value"] = "missing" } }),
            For("one", RuleBook.None with { Flags = true }),
            For("two", RuleBook.None with { Name = "no identifier" }),
        ]);

        draft.Entries.Select(each => RuleText.Line(each.Rule.Key, each.Rule)).Should()
            .Equal("\"get\" = { out = [\"size\"] }");
        draft.Result.WrappedFunctions.Should().Be(4);
    }
}
