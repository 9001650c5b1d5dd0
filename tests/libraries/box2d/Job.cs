using System.Runtime.CompilerServices;
using Library;

using var world = new B2World(new B2Vec2(0, -10));
using var slab = new B2PolygonShape();
slab.SetAsBox(50, 1);
world.CreateBody(new B2BodyDef())!.CreateFixture(slab, 0);
var (small, middle, large) = (Drop(world, -10, 0.5f), Drop(world, 0, 1), Drop(world, 10, 2));

// Only C++ refers to the listener, and no rule says so.
Listen(world);
for (int step = 0; step < 120; step++)
{
    if (step % 40 == 0)
    {
        GC.Collect();
        GC.WaitForPendingFinalizers();
    }

    world.Step(1f / 60, 8, 3);
}

Console.WriteLine($"{Describe(small)}, {Describe(middle)}, {Describe(large)}");

// Box2D makes the next body in the memory of the destroyed one.
var sameAsMiddle = large.GetNext()!;
world.DestroyBody(middle);
var added = Drop(world, 20, 3);
Console.WriteLine($"{Describe(small)}, {Describe(middle)}, {Describe(sameAsMiddle)}, {Describe(large)}");
Console.WriteLine(Describe(added));

for (var body = world.GetBodyList(); body is not null;)
{
    var next = body.GetNext();
    Console.WriteLine($"destroying {Describe(body)}");
    world.DestroyBody(body);
    body = next;
}

Console.WriteLine($"{world.GetBodyCount()} left, {Describe(small)}");

static B2Body Drop(B2World world, float x, float radius)
{
    using var definition = new B2BodyDef { Type = B2BodyType.B2DynamicBody, Position = new B2Vec2(x, 6) };
    using var ball = new B2CircleShape { MRadius = radius };
    using var fixture = new B2FixtureDef { Shape = ball, Density = 1, Friction = 0.3f };
    var body = world.CreateBody(definition)!;
    body.CreateFixture(fixture);
    return body;
}

// A method of its own, so that no temporary keeps the listener alive in a Debug build.
[MethodImpl(MethodImplOptions.NoInlining)]
static void Listen(B2World world) => world.SetContactListener(new Listener());

static string Describe(B2Body body)
{
    try
    {
        return $"{(int)(body.GetMass() * 1000)} g at {(int)(body.GetPosition().Y * 1000)} mm";
    }
    catch (ObjectDisposedException)
    {
        return "destroyed";
    }
}

internal sealed class Listener : B2ContactListener
{
    public override void BeginContact(B2Contact contact) =>
        Console.WriteLine($"contact at {(int)contact.GetFixtureB()!.GetBody()!.GetPosition().X} m");
}
