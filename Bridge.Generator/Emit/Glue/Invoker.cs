using Bridge.Generator.Contracts;
using Bridge.Generator.Declarations;
using Bridge.Generator.Model;
using Bridge.Generator.Model.Types;
using Bridge.Generator.Text;

namespace Bridge.Generator.Emit.Glue;

/// <summary>The C++ function that carries one kind of call into .NET: that of a delegate type or of a virtual slot.</summary>
internal sealed record Invoker(string Name, string Key, int Slot, FunctionType Function, Signature Signature)
{
    private string Header =>
        $"auto {Name}(const callback& target, bool may_throw"
        + string.Concat(
            Function.Parameters.Select(
                (type, position) =>
                    $", [[maybe_unused]] {(type is ClassType ? $"{type.Spelling}&&" : type.Spelling)} {Argument(position)}"
            )
        )
        + $") -> {Function.Result.Spelling}";

    public static string NameOf(DelegateDefinition callback) => $"invoke_{callback.GlueName}";

    public static string NameOf(VirtualSlot slot) => $"invoke_slot_{slot.Id}";

    public static Invoker Of(DelegateDefinition callback) =>
        new(NameOf(callback), DelegateDefinition.KeyOf(callback.Function), 0, callback.Function, callback.Signature);

    public static Invoker Of(VirtualSlot slot) =>
        new(
            NameOf(slot),
            slot.Key,
            slot.Id,
            new(slot.Origin.Result, [.. slot.Origin.Parameters.Select(each => each.Type)], false),
            slot.Method.Signature
        );

    public static string Argument(int position) => $"argument_{position + 1}";

    public static string Parameters(IEnumerable<CppType> types) =>
        string.Join(", ", types.Select((type, position) => $"{type.Spelling} {Argument(position)}"));

    /// <summary>The arguments as they are passed on, each after a comma.</summary>
    public static string Forwarded(IEnumerable<CppType> types) =>
        string.Concat(types.Select((type, position) => $", {Forward(type, position)}"));

    public void Declare(CodeWriter glue)
    {
        using var owner = glue.Blame(Key);
        glue.Line($"{Header};");
    }

    public void Define(CodeWriter glue)
    {
        using var owner = glue.Blame(Key);
        using var definition = glue.Gap().Block(Header);
        var places = Signature.Parameters.Where(each => each.IsPinnedVariable).ToList();
        glue.Lines(places.Select(each =>
            $"lent_place<{GlueArguments.PlaceTypes(each)}> {PlaceOf(each)}({AddressOf(each)});"));
        using (glue.Block("const auto write_arguments = [&]([[maybe_unused]] writer& out)", "};"))
        {
            glue.Lines(Signature.Visible.Any(each => each.Route != Route.Scalar) ? ["out.lends = true;"] : []);
            glue.Lines(Signature.Sent.SelectMany(WriteArgument));
        }

        using (
            glue.Block($"const auto read_reply = [&]([[maybe_unused]] reader& in) -> {Function.Result.Spelling}", "};")
        )
        {
            glue.Lines(places.Select(each => $"{PlaceOf(each)}.write_back();"));
            glue.Lines(
                Signature.Replied.Select(each =>
                    $"store_at({AddressOf(each)}, decode<{each.Type.GlueCodec}, {each.Value.Spelling}>(in));"
                )
            );
            glue.Lines(Signature.Result.Type is { } type ? [$"return {ReadResult(type)};"] : []);
        }

        string call = Signature.HasResultPacket || Signature.RepliesWithViews ? "call_back" : "call_back_briefly";
        glue.Line(
            $"return {call}<{Function.Result.Spelling}>(target, {Slot}, may_throw, write_arguments, read_reply);"
        );
    }

    private static string Forward(CppType type, int position) =>
        type is ClassType or ReferenceType { IsRvalue: true } ? $"std::move({Argument(position)})" : Argument(position);

    private static string PlaceOf(Parameter parameter) => $"place_{parameter.Position + 1}";

    private static string AddressOf(Parameter parameter) =>
        $"{(parameter.Declared is PointerType ? "" : "&")}{Argument(parameter.Position)}";

    private static IEnumerable<string> WriteArgument(Parameter parameter)
    {
        string argument = Argument(parameter.Position);
        string value = parameter switch
        {
            { IsRun: true, Partner: { } partner } =>
                $"{(parameter.Type is TextType ? "text_at" : "elements_at")}({argument}, "
                    + (
                        partner.Kind == PartnerKind.End
                            ? $"{Argument(partner.Position)} - {argument})"
                            : $"{Argument(partner.Position)})"
                    ),
            { Declared: PointerType, Form: ArgumentForm.Address or ArgumentForm.ConstAddress } =>
                $"value_at({argument})",
            { Form: ArgumentForm.Lent } => $"{argument}.get()",
            _ => Forward(parameter.Declared, parameter.Position),
        };
        string statement = parameter switch
        {
            { Type: SpanType span, IsWrittenBack: false } => $"{span.GlueCodec}::lend(out, {value});",
            { IsPinnedVariable: true } =>
                $"{PlaceOf(parameter)}.lend(out, {(parameter.Route == Route.Ref ? "true" : "false")});",
            _ => $"encode<{parameter.Type.GlueCodec}>(out, {value});",
        };
        return parameter.Type.Objects.Any(each => each.IsOwnedView)
            ? ["out.makes_views = true;", statement, "out.makes_views = false;"]
            : [statement];
    }

    private string ReadResult(BridgeType type) =>
        (Function.Result, type) switch
        {
            (ReferenceType { Referent: var referent }, ObjectType { Holding: Holding.Reference } wrapped) =>
                $"*decode<{new ObjectType(wrapped.Class, Holding.Pointer).GlueCodec}, {referent.Spelling}*>(in)",
            (ReferenceType { Referent: var referent }, _) =>
                $"keep_result(in, decode<{type.GlueCodec}, {referent.Spelling}>(in))",
            (var value, _) => $"decode<{type.GlueCodec}, {value.Spelling}>(in)",
        };
}
