using System.Globalization;
using Bridge.Generator.Binding.Types;
using Bridge.Generator.Declarations;
using Bridge.Generator.Diagnostics;
using Bridge.Generator.Model;
using Bridge.Generator.Model.Types;
using Bridge.Generator.Rules;

namespace Bridge.Generator.Binding.Signatures;

// Raw pointers, whose types do not say how far they reach.
internal sealed partial record ParameterSite
{
    private Parameter BindFunctionPointer(PointerType pointer)
    {
        var parameters = ((FunctionType)pointer.Pointee).Parameters.ToList();
        if (Partner is null)
        {
            return Create(Map(pointer), pointer);
        }

        // A void* that a length follows is a buffer; otherwise the context comes first or last.
        var candidates = Enumerable
            .Range(0, parameters.Count)
            .Where(at => BufferPairs.IsContext(parameters[at]))
            .ToList();
        int context =
            candidates.Count > 1 && parameters[candidates[0] + 1] is BuiltinType { Name: "std::size_t" }
                ? candidates[^1]
                : candidates[0];
        var type = Context.Mapper.MapFunctionPointer(pointer, context, UseFor(IsOptional));
        return Create(type, Partner.Type, lasts: !IsIn(Rule.Copied)) with { Partner = Partner };
    }

    private Parameter BindPointer(PointerType pointer)
    {
        var pointee = pointer.Pointee;
        string? needs = BufferPairs.Lookup(Rule.Needs, Source, Position)
            ?? (
                Source.ArrayLength > 0 && Partner is null
                    ? Source.ArrayLength.Value.ToString(CultureInfo.InvariantCulture)
                    : null
            );
        if (Partner is not null || needs is not null)
        {
            var run = BindRun(pointee) with { Partner = Partner, Needs = needs is null ? null : Request.Size(needs) };
            return !TakesNull || run.IsWrittenBack ? run : run with
            {
                PassesNull = true,
                Managed = run.Managed.IsValueType ? run.Managed : run.Managed.OrNull,
            };
        }

        if (Context.Catalog.Find(pointee) is WrappedClass wrapped && Source.ArrayLength is null)
        {
            var type = new ObjectType(wrapped, IsIn(Rule.Adopts) ? Holding.Owning : Holding.Pointer)
            {
                IsNullable = TakesNull,
            };
            return Create(type, pointer, lasts: type.IsMoved ? Request.HasHeir : Lasts(Keeping.Objects));
        }

        if (pointee.IsConst && (TypeMapper.IsNarrowCharacter(pointee) || TypeMapper.IsWideCharacter(pointee)))
        {
            return Create(Map(pointer), pointer, lasts: Lasts(Keeping.Data));
        }

        bool isSingle = IsRoom || IsIn(Rule.Out) || BufferPairs.Lookup(Rule.Lengths, Source, Position) is "";
        if (
            !isSingle
            && (
                TypeMapper.IsBufferElement(pointee)
                || Source.ArrayLength is not null
                || SharesLength
                || IsNamedLikeArray(pointee)
                || IsNamedLikeList(pointee)
            )
        )
        {
            throw new UnwrappableException(
                Code.UnboundedBuffer,
                $"Nothing says how many elements '{Label}' points to.",
                [.. LengthCures(pointee)]
            );
        }

        return !pointee.IsConst ? BindVariable(pointee, ArgumentForm.Address)
            : IsOptional || Request.IsDelegate ? Create(Map(pointer), pointer, lasts: Lasts(Keeping.Data))
            : BindConstant(pointee, ArgumentForm.ConstAddress);
    }

    private IEnumerable<Cure> LengthCures(CppType pointee)
    {
        bool CanCount(int at) => at != Position
            && Request.Parameters[at].Type is var type
            && (BufferPairs.IsInteger(type) || BufferPairs.IsIntegerVariable(type));

        var nearestFirst = Unpaired.Where(CanCount).OrderBy(at => at < Position).ThenBy(at => Math.Abs(at - Position));
        foreach (int at in nearestFirst.Take(1))
        {
            string count = RuleBook.LabelOf(Request.Parameters[at], at);
            yield return Cure.Length(Label, count, $"if '{count}' is the length of '{Label}'");
        }

        string units = pointee is BuiltinType { Name: "void" } ? "bytes" : "elements";
        yield return Cure.Needs(Label, $"if '{Label}' is a buffer of {units}");
        yield return Cure.Length(Label, "", $"if '{Label}' points to one value");
    }

    // Taking an array for one value would let C++ run past it. A lone int* rows is more likely to get a count.
    private bool IsNamedLikeArray(CppType pointee) =>
        pointee is BuiltinType
        && (
            NameHints.IsArray(Source.Name)
            || (
                NameHints.IsPlural(Source.Name)
                && (pointee.IsConst || !BufferPairs.IsInteger(pointee) || Runs.Count > 0)
            )
            || (
                (pointee.IsConst || NameHints.IsDestination(Source.Name))
                && Runs.Any(element => element.Unqualified.Spelling == pointee.Unqualified.Spelling)
            )
        );

    // One struct is often named in the plural, as options and bounds are, so this takes more than a final s.
    private bool IsNamedLikeList(CppType pointee) =>
        pointee switch
        {
            PointerType { Pointee: BuiltinType } => NameHints.IsArray(Source.Name) || NameHints.IsPlural(Source.Name),
            ClassType named when Context.Catalog.Find(named) is { } copied =>
                NameHints.IsPluralOf(Source.Name, copied.Cpp.Name)
                || (
                    NameHints.IsPlural(Source.Name)
                    && Request.Parameters.ElementAtOrDefault(Position + 1) is { } next
                    && NameHints.IsCount(next.Name)
                ),
            _ => false,
        };

    private Parameter BindRun(CppType pointee)
    {
        if (
            !pointee.IsConst
            && !IsIn(Rule.Copied)
            && NameHints.FreesBuffer(Request.CppName)
            && !Request.Parameters.Any(each => each.Type is PointerType { Pointee: FunctionType })
        )
        {
            throw new UnwrappableException(
                Code.UnsupportedType,
                $"By its name it frees the buffer '{Label}', which .NET would have allocated.",
                new Cure($"if C++ does not free '{Label}'", RuleBook.None with { Copied = [Label] })
            );
        }

        // C++ gets a copy of its own to write to, so .NET only supplies what that starts with.
        bool isGiven = !IsIn(Rule.Copied) && (IsIn(Rule.Kept) || NameSaysKept || NameSaysStored);
        bool lasts = isGiven || Lasts(Keeping.Data);
        bool isWide = TypeMapper.IsWideCharacter(pointee);
        if (
            pointee.IsConst
            && Partner is not null
            && (isWide || (TypeMapper.IsNarrowCharacter(pointee) && !IsIn(Rule.Bytes)))
        )
        {
            var text = CppText.Standard(lasts ? "basic_string" : "basic_string_view", pointee.Unqualified);
            return Create(new TextType(isWide ? TextKind.WideView : TextKind.View), text, lasts: lasts);
        }

        var element = pointee is BuiltinType { Name: "void" }
            ? new BuiltinType("std::uint8_t") { IsConst = pointee.IsConst }
            : pointee;
        var copy = CppText.Standard("vector", element.Unqualified);
        var mapped = Context.Mapper.Map(element, UseFor(null));
        lasts |= mapped is not PlainType && KeepsCollection(new ListType(mapped));
        return mapped switch
        {
            PlainType plain => Create(
                new SpanType(plain, !element.IsConst && !isGiven),
                lasts ? copy : CppText.Standard("span", element),
                lasts: lasts
            ),
            var other when element.IsConst => Create(new ListType(other), copy, lasts: lasts),
            var other => new(Name, Position, new ListType(other), Route.Ref, Source.Type, copy) { IsLasting = lasts },
        };
    }
}
