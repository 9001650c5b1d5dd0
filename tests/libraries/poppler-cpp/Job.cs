using System.Text;
using Library;

// Poppler reads a page from the buffer only when it is asked for, long after the buffer was wiped and collected.
using var document = Load("Winter in the café");
using var other = Load("Summer on the river");
using var title = Ustring.FromUtf8("Žiema");
document.SetTitle(title);
Console.WriteLine(document.InfoKey(new string('x', 4000)).ToUtf8().Length);
GC.Collect();
GC.WaitForPendingFinalizers();

Console.WriteLine($"{document.Pages()} {Decode(document.GetTitle())}");
using var page = document.CreatePage(0)!;
Console.WriteLine($"{page.PageRect().Width()} x {page.PageRect().Height()}");
Console.WriteLine(Decode(page.Text()));
foreach (var word in page.TextList())
{
    Console.WriteLine($"{Decode(word.Text())} at {(int)word.Bbox().Left()}");
}

// A page keeps its document.
using var otherPage = other.CreatePage(0)!;
other.Dispose();
Console.WriteLine(Decode(otherPage.Text()));

static string Decode(Ustring text) => Encoding.UTF8.GetString(text.ToUtf8());

static Document Load(string text)
{
    byte[] file = MakePdf(text);
    var document = Document.LoadFromRawData(file)!;
    Array.Clear(file);
    return document;
}

// One page with one line. The file is in Latin-1, so it would not survive as UTF-8 text.
static byte[] MakePdf(string text)
{
    string content = $"BT /F 12 Tf 20 50 Td ({text}) Tj ET";
    string[] objects =
    [
        "<</Type/Catalog/Pages 2 0 R>>",
        "<</Type/Pages/Kids[3 0 R]/Count 1>>",
        "<</Type/Page/Parent 2 0 R/MediaBox[0 0 200 100]/Contents 4 0 R/Resources<</Font<</F 5 0 R>>>>>>",
        $"<</Length {content.Length}>>stream\n{content}\nendstream",
        "<</Type/Font/Subtype/Type1/BaseFont/Helvetica/Encoding/WinAnsiEncoding>>",
    ];
    string body = "%PDF-1.4\n";
    string table = "xref\n0 6\n0000000000 65535 f \n";
    for (int i = 0; i < objects.Length; i++)
    {
        table += $"{body.Length:D10} 00000 n \n";
        body += $"{i + 1} 0 obj\n{objects[i]}\nendobj\n";
    }

    return Encoding.Latin1.GetBytes($"{body}{table}trailer<</Size 6/Root 1 0 R>>\nstartxref\n{body.Length}\n%%EOF\n");
}
