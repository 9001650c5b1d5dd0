using Bridge.Generator.Declarations;
using Bridge.Generator.Model;
using Bridge.Generator.Model.Types;
using Bridge.Generator.Text;

namespace Bridge.Generator.Emit.Glue;

/// <summary>Writes the definition of one glue function.</summary>
internal sealed class GlueFunctionWriter(CodeWriter glue, GlueFunction function)
{
    // The keeps of the object that the call makes, and those of an owner that outlives the call.
    private const string Needs = "needs";
    private const string Storage = "storage";

    private readonly Signature _signature = function.Signature;
    private readonly GlueArguments _arguments = new(function.Signature);
    private readonly GlueEndings _endings = new(function, Storage);

    private Result Result => _signature.Result;

    private string Self => GlueAbi.HandleOf(_signature.Receiver!);

    private bool AddsNeeds => function.Keeper == Keeper.NewObject || Result.KeepsReceiver;

    private string? Ancestor =>
        function.Constructs?.IsCopy == true && _signature.Parameters[0] is { Route: Route.Handle } original
            ? GlueAbi.HandleOf(original)
        : Result.InheritsKeeps ? Self
        : null;

    private bool HasNeeds => AddsNeeds || Ancestor is not null;

    public void Write(string header)
    {
        using var owner = glue.Blame(function.Key);
        if (function.Access is { } access)
        {
            using (glue.Gap().Block($"struct {access.GlueName} : {access.Owner.Spelling}", "};"))
            {
                glue.Line($"using {access.Owner.Spelling}::{access.Method};");
            }
        }

        using var definition = glue.Gap().Block(header);
        if (function.ConstTwin is { } twin)
        {
            using var forward = glue.Block($"if ({Self}->is_const)");
            glue.Line(
                $"return {twin.Symbol}({string.Join(", ", GlueAbi.Parameters(function).Select(each => each.Name))});"
            );
        }

        glue.Line(function.DefersErrors ? "call_scope scope(unwinding::deferred);" : "call_scope scope;");
        using (glue.Block("try", "} catch (...) {"))
        {
            WriteArguments();
            WriteCall();
        }

        string failed = function.Constructs is null
            ? "scope.finish(translate())"
            : "finish_construction(scope, created, translate())";
        glue.Line($"    return {failed};").Line("}");

        // After the arguments are destroyed, since that can run callbacks too.
        glue.Line(
            function.Constructs is null ? "return scope.finish();" : "return finish_construction(scope, created);"
        );
    }

    private void WriteArguments()
    {
        if (function.HasArgumentPacket)
        {
            glue.Line("reader in(packed);");
        }

        WriteKeeps();
        string? lasting = null;
        foreach (var parameter in _signature.Parameters)
        {
            string keeper = _endings.SlotOf(parameter) ?? (function.Keeper == Keeper.NewObject ? Needs : Storage);
            if (parameter.IsPacked && (parameter.IsLasting ? keeper : null) != lasting)
            {
                lasting = parameter.IsLasting ? keeper : null;
                glue.Line($"in.lasting = {(lasting is null ? "nullptr" : $"&{lasting}")};");
            }

            glue.Lines(GlueArguments.Declarations(parameter, keeper));
        }

        glue.Lines(function.Originals.Select(each => $"copy_keeps({GlueAbi.HandleOf(each)}, {Self});"));
        glue.Lines(_arguments.Lengths());
    }

    private void WriteKeeps()
    {
        if (function.TakesSubclass)
        {
            bool returnsViews = function.Constructs!.Class.Overriders.Exists(each =>
                each.Slot.Method.Signature.RepliesWithViews
            );
            glue.Line($"auto subclass = read_subclass(in, {CodeWriter.Truth(returnsViews)});");
        }

        if (function.SendsReceiver)
        {
            glue.Line("const object_record receiver(in);");
        }

        glue.Lines(_endings.Checks()).Lines(function.KeeperArgument is null ? [] : ["const object_record keeper(in);"]);
        if (HasNeeds)
        {
            // Sharing the ancestor's keeps, where nothing is added, stops a chain of copies from growing.
            glue.Line(
                Ancestor is null || AddsNeeds
                    ? $"keeps {Needs};"
                    : $"const keeps {Needs} = inherited_keeps({Ancestor});"
            );
            glue.Lines(Ancestor is not null && AddsNeeds ? [$"{Needs}.add(inherited_keeps({Ancestor}));"] : []);
            glue.Lines(Result.KeepsReceiver ? [$"receiver.keep_for_result({Needs});"] : []);
        }

        if (function.Keeper is Keeper.Receiver or Keeper.Argument)
        {
            string owner = function.Keeper == Keeper.Receiver ? "receiver" : "keeper";
            glue.Line($"keeps {Storage} = {owner}.storage();").Line($"in.keeper = {owner}.keeper();")
                .Lines(_endings.Slots($"{owner}.own()"));
        }
        else if (function.Keeper == Keeper.Process)
        {
            glue.Line($"keeps {Storage} = keep_registry::instance().forever();").Lines(_endings.Slots("nullptr"));
        }
    }

    private void WriteCall()
    {
        string call = function.Call("self", _arguments.All());
        if (function.Slot is { } slot)
        {
            glue.Line($"scope.call_base({Self}, {slot});");
        }

        if (_signature.HasResultPacket)
        {
            WriteWriter();
        }

        glue.Lines(_endings.Beginnings());
        if (function.Constructs is not null)
        {
            ConstructionWriter.Write(glue, function, call, HasNeeds ? $", {Needs}" : "");
        }
        else
        {
            WriteResult(call);
        }

        glue.Lines(_signature.Parameters.Where(each => each.IsPinnedVariable)
            .Select(each => $"{GlueAbi.NameOf(each)}_place.write_back();"));
        glue.Lines(
            _signature.Replied.Select(each =>
                $"encode<{each.Type.GlueCodec}>(out, {(each.IsHeld ? GlueArguments.Local(each) : $"std::move({GlueArguments.Local(each)})")});"
            )
        );
        glue.Lines(_endings.Commits());
    }

    private void WriteWriter()
    {
        glue.Line("writer out(results);");

        // A reference may be to a converted argument, which ends before .NET reads the result.
        if (
            Result
                is
            {
                IsPacked: true,
                Declared: ReferenceType { IsRvalue: false },
                Type: not (ObjectType or ListType { Kind: ListKind.Range })
            }
            && _signature.Parameters.All(each =>
                each.Route is Route.Handle || each is { Route: Route.Scalar, Declared: not ReferenceType }
            )
        )
        {
            glue.Line("out.lends = true;");
        }

        glue.Lines(
            Result.IsView ? ["out.makes_views = true;"]
            : Result.KeepsReceiver ? ["out.makes_views = receiver.is_lent_to_callback();"]
            : []
        );
        glue.Lines(
            Result.IsInsideArgument && function.Keeper == Keeper.NewObject ? ["out.points_into_lasting = true;"] : []
        );
        glue.Lines(HasNeeds && function.Constructs is null ? [$"out.lasting = &{Needs};"] : []);
        bool isUncounted = Result.IsEmbedded && Result.Type?.Objects.Any(each => each.Class.Retain is not null) == true;
        glue.Lines(isUncounted ? ["out.retains = false;"] : []).Lines(_endings.ForResult());
    }

    private void WriteResult(string call)
    {
        if (Result is { Size: not null } or { Deleter: not null })
        {
            glue.Line($"auto* const first = {call};");
            glue.Lines(
                Result.Deleter is not { } deleter
                    ? []
                    :
                    [
                        $"const auto cleanup = freed_by(first, [](auto* doomed) {{ {(deleter.Length == 0 ? "delete doomed" : $"::{deleter.TrimStart(':')}(doomed)")}; }});",
                    ]
            );
            call = Result.Size is null
                ? "first"
                : $"{(Result.Type is TextType ? "text_at" : "elements_at")}(first, {Result.Size(_arguments.ValueAt)})";
        }

        glue.Line(
            Result switch
            {
                { Type: null } => $"static_cast<void>({call});",
                { Type: ScalarType scalar } => $"*result = narrow<{scalar.Wire}>({call});",
                { Type: ObjectType { Holding: Holding.Value } made, Declared: ClassType } =>
                    $"{made.GlueCodec}::adopt(out, new {made.Class.Cpp.Type.Spelling}({call}));",
                _ => $"encode<{Result.Type.GlueCodec}>(out, {call});",
            }
        );
    }
}
