using Bridge.Generator.Contracts;
using Bridge.Generator.Declarations;
using Bridge.Generator.Model;
using Bridge.Generator.Model.Types;

namespace Bridge.Generator.Emit.Glue;

/// <summary>The C++ that turns a glue function's parameters into the arguments of its call.</summary>
internal sealed class GlueArguments(Signature signature)
{
    public static string Local(Parameter parameter) =>
        parameter.Position == Parameter.ReceiverPosition ? "self" : $"{GlueAbi.NameOf(parameter)}_arg";

    /// <summary>The template arguments of the runtime's classes for a variable that is not copied.</summary>
    public static string PlaceTypes(Parameter parameter) =>
        $"{parameter.Type.GlueCodec}, {parameter.Value.Spelling}, {parameter.Type.Wire}";

    /// <summary>The statements that declare the parameter's local variable, if it has one.</summary>
    /// <param name="keeper">The variable that holds what has to last.</param>
    public static IEnumerable<string> Declarations(Parameter parameter, string keeper)
    {
        if (!parameter.IsPinnedVariable)
        {
            return Declaration(parameter, keeper) is { } declaration ? [declaration] : [];
        }

        string name = GlueAbi.NameOf(parameter);
        string opening = parameter.Route == Route.Out ? "cleared" : "checked";
        return
        [
            $"place<{PlaceTypes(parameter)}> {name}_place({name}_address{(parameter.PassesNull ? ", true" : "")});",
            $"auto* const {Local(parameter)} = {name}_place.{opening}();",
        ];
    }

    private static string? Declaration(Parameter parameter, string keeper)
    {
        string name = GlueAbi.NameOf(parameter);
        string local = Local(parameter);
        string value = parameter.Value.Spelling;
        string codec = parameter.Type.GlueCodec;
        string handle = GlueAbi.HandleOf(parameter);
        switch (parameter.Route, parameter.Type, parameter.Value)
        {
            case (Route.InPlace, _, _):
                return null;
            case (Route.Scalar, _, _):
                return $"{(parameter.Form == ArgumentForm.Itself ? "const " : "")}auto {local} = {codec}::convert<{value}>({name}_value);";
            case (Route.Handle, ObjectType wrapped, PointerType pointer):
                string pointee = pointer.Pointee.Spelling;
                return $"auto* const {local} = pointer_of<{wrapped.Class.Descriptor}, {pointee}>({handle});";
            case (Route.Handle, ObjectType wrapped, _):
                return $"auto& {local} = object_of<{wrapped.Class.Descriptor}, {value}>({handle});";
            case (Route.Span, SpanType span, ClassType { Arguments: [var element, ..] }):
                return $"pinned<{element.Spelling}, {span.Element.Wire}> {local}({name}_data, {name}_size);";
            case (Route.Text or Route.Span, _, _):
                return $"auto {local} = {codec}::convert<{value}>({name}_data, {name}_size);";
        }

        codec = parameter is { Form: ArgumentForm.Dereferenced, Type: ObjectType kept }
            ? new ObjectType(kept.Class, Holding.Pointer).GlueCodec
            : codec;
        string initial =
            parameter.Route == Route.Out ? $"std::type_identity_t<{value}>{{}}" : $"decode<{codec}, {value}>(in)";
        return parameter.IsHeld ? $"auto& {local} = {keeper}.hold({initial});" : $"auto {local} = {initial};";
    }

    /// <summary>The statements that tell C++ how long the buffers are, or check that they are long enough.</summary>
    public IEnumerable<string> Lengths()
    {
        foreach (var buffer in signature.Parameters.Where(each => each.Partner?.Kind == PartnerKind.Room))
        {
            var room = signature.Parameters.Single(each => each.Position == buffer.Partner!.Position);
            yield return $"{Variable(room)} = length_as<{room.Value.Spelling}>({Local(buffer)}.size());";
        }

        foreach (var buffer in signature.Parameters.Where(each => each.Needs is not null))
        {
            yield return $"require_at_least({Local(buffer)}.size(), {OrIfNull(buffer, buffer.Needs!(ValueAt), "0")});";
        }
    }

    /// <summary>In the order of the C++ parameters.</summary>
    public List<string> All() =>
        [.. Positioned().Where(each => each.Position >= 0).OrderBy(each => each.Position).Select(each => each.Text)];

    /// <summary>The value of a parameter, for the expression of a size.</summary>
    public string ValueAt(int position) =>
        signature.Parameters.FirstOrDefault(each => each.Position == position)
            is { IsRun: false, Route: not Route.Span } plain
            ? Variable(plain)
            : Positioned().Where(each => each.Position == position).Select(each => each.Text).FirstOrDefault("0");

    private static string Variable(Parameter parameter) => parameter switch
    {
        { IsPinnedVariable: true, PassesNull: true } => $"value_at({Local(parameter)})",
        { IsPinnedVariable: true } => $"(*{Local(parameter)})",
        _ => Local(parameter),
    };

    private static string OrIfNull(Parameter buffer, string value, string otherwise = "nullptr") =>
        buffer.PassesNull ? $"({GlueAbi.NameOf(buffer)}_is_null ? {otherwise} : {value})" : value;

    private static string Argument(Parameter parameter)
    {
        string local = Local(parameter);
        return parameter switch
        {
            { Route: Route.InPlace } => $"decode_into<{parameter.Type.GlueCodec}>",
            { Partner.Kind: PartnerKind.Context } =>
                $"{local} == nullptr ? nullptr : &{parameter.Type.GlueCodec}::call",
            { IsRun: true } => OrIfNull(parameter, $"static_cast<{parameter.Declared.Spelling}>({local}.data())"),
            { IsPinnedVariable: true, Declared: ReferenceType { IsRvalue: true } } => $"+{local}",
            { IsPinnedVariable: true } => parameter.Form == ArgumentForm.Address ? local : $"(*{local})",
            { Route: Route.Span, Type: SpanType } => $"span_of<{parameter.Value.Spelling}>({local})",
            { Form: ArgumentForm.Spanned } =>
                $"span_of<{parameter.Declared.WithoutReference().Unqualified.Spelling}>({local})",
            { Form: ArgumentForm.Lent } => $"lent_unique({local}).get()",
            { Form: ArgumentForm.Moved } => $"std::move({local})",
            { Form: ArgumentForm.Const } => $"std::as_const({local})",
            { Form: ArgumentForm.Address } => $"std::addressof({local})",
            { Form: ArgumentForm.ConstAddress } => $"std::addressof(std::as_const({local}))",
            { Form: ArgumentForm.Dereferenced } => $"(*{local})",
            { Form: ArgumentForm.Copied } => $"{parameter.Value.Unqualified.Spelling}({local})",
            _ => local,
        };
    }

    private static string PartnerArgument(Parameter parameter, Partner partner) =>
        partner.Kind switch
        {
            PartnerKind.Length => $"length_as<{partner.Type.Spelling}>({Local(parameter)}.size())",
            PartnerKind.End => OrIfNull(
                parameter,
                $"static_cast<{partner.Type.Spelling}>({Local(parameter)}.data() + {Local(parameter)}.size())"),
            _ => Local(parameter),
        };

    private IEnumerable<(int Position, string Text)> Positioned() =>
        signature
            .Parameters.Select(each => (each.Position, Argument(each)))
            .Concat(
                signature
                    .Parameters.Where(each => each.Partner is { Kind: not PartnerKind.Room })
                    .Select(each => (each.Partner!.Position, PartnerArgument(each, each.Partner)))
            );
}
