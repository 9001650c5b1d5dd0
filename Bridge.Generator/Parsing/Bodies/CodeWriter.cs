namespace Bridge.Generator.Parsing.Bodies;

/// <summary>Appends instructions to a body, and leaves out those that are about no address.</summary>
internal sealed class CodeWriter
{
    /// <summary>The register of what holds no address, such as a number.</summary>
    public const int None = -1;

    private const int MaxLength = 40_000;

    private int locals;
    private int labels;

    public List<Instruction> Code { get; } = [];

    public int Add(Instruction instruction)
    {
        Code.Add(instruction);
        return Code.Count < MaxLength ? Code.Count - 1 : throw new TooHardException();
    }

    public int Make(Op op, int number = 0, string? name = null) => Add(new(op, None, number, name));

    public int Local() => Make(Op.Local, locals++);

    public int New(Origin origin) => Add(new(Op.New, None, 0, null) { Origin = origin });

    public int On(Op op, int subject, string? name = null) =>
        subject == None || (op == Op.Write && Code[subject].Op == Op.Local) ? None : Add(new(op, subject, 0, name));

    public int Part(int whole, string? step) => step is null ? whole : On(Op.Part, whole, step);

    public int Elements(int container) => Part(container, Steps.Elements);

    public int Load(int place) => On(Op.Load, place);

    public void Store(int place, int value)
    {
        if (place != None)
        {
            Add(new(Op.Store, place, value == None ? Make(Op.Null) : value, null));
        }
    }

    /// <summary>A new variable that holds a pointer.</summary>
    public int Spill(int value)
    {
        int place = Local();
        Store(place, value);
        return place;
    }

    /// <summary>A register that <see cref="Merge"/> fills.</summary>
    public int Meeting() => Make(Op.Load);

    public void Merge(int meeting, int value)
    {
        if (value != None)
        {
            Add(new(Op.Merge, meeting, value, null));
        }
    }

    public int Either(int first, int second)
    {
        if (first == None || second == None)
        {
            return Math.Max(first, second);
        }

        int meeting = Meeting();
        Merge(meeting, first);
        Merge(meeting, second);
        return meeting;
    }

    /// <summary>Gives it to code that may keep it and change it.</summary>
    public void Lose(int subject, string to)
    {
        On(Op.Escape, subject, to);
        On(Op.Alter, subject, to);
    }

    public int NewLabel() => labels++;

    public void Mark(int label) => Make(Op.Label, label);

    public void Jump(int label) => Make(Op.Jump, label);

    public void Fork(int label) => Make(Op.Fork, label);

    public void Maybe(Action write)
    {
        int after = NewLabel();
        Fork(after);
        write();
        Mark(after);
    }

    public void Repeat(Action write)
    {
        int start = NewLabel();
        Mark(start);
        Maybe(() =>
        {
            write();
            Jump(start);
        });
    }
}
