using Bridge.Generator.Diagnostics;
using Bridge.Generator.Input;
using Bridge.Generator.Tests.Support;

namespace Bridge.Generator.Tests.Fuzzing;

public class ResponseFileFuzzTests
{
    private static readonly string[] Pieces = ["a", "-I", "C:\\x", " ", "\"", "\"\"", "#", "\r\n"];

    [Fact]
    public void Quoted_arguments_read_back_the_same() => Fuzz.Check(
        2000,
        random => random.Text(30, [.. Pieces, "|"]).Replace("\r", "").Replace("\n", ""),
        (text, random) =>
        {
            string[] arguments = text.Split('|');
            string file = string.Concat(arguments.Select(
                each => ResponseFile.Quote(each) + random.Pick(" ", "\t", "\r", "\r\n", "\n # a \"comment\n")));

            Assert.Equal(arguments, ResponseFile.Split(file, "a.rsp"));
        });

    [Fact]
    public void Any_text_gives_arguments_or_names_a_line_with_an_open_quote() => Fuzz.Check(
        2000,
        random => random.Text(20, Pieces),
        (text, _) =>
        {
            try
            {
                var arguments = ResponseFile.Split(text, "a.rsp");
                string again = string.Join('\n', arguments.Select(ResponseFile.Quote));
                Assert.Equal(arguments, ResponseFile.Split(again, "a.rsp"));
            }
            catch (GenerationException refusal)
            {
                string line = text.Replace("\r\n", "\n").Split('\r', '\n')[refusal.Errors[0].Location.Line - 1];
                Assert.Equal(1, line.Count('"') % 2);
            }
        });

    [Fact]
    public void Any_arguments_for_a_missing_header_end_in_errors_of_our_own()
    {
        using var box = new Sandbox();
        string[] pieces =
            [" -I", " -D", " --link ", " --rules ", " --source ", " --runtime ", " ", "a", "=", "..", "/"];
        Fuzz.Check(
            200,
            random => random.Text(8, pieces),
            (text, _) =>
            {
                box.Write("a.rsp", $"missing.hpp --name N --out out {text}");

                var outcome = box.Bridge("generate", "@a.rsp");

                Assert.InRange(outcome.ExitCode, 1, 2);
                Assert.All(outcome.ErrorLines, line => Assert.Matches("error BRG0005: |^Run 'bridge ", line));
            });
    }
}
