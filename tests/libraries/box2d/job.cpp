#include <box2d/box2d.h>

#include <iostream>
#include <string>

namespace {

class Listener : public b2ContactListener {
    void BeginContact(b2Contact* contact) override {
        std::cout << "contact at " << static_cast<int>(contact->GetFixtureB()->GetBody()->GetPosition().x) << " m\n";
    }
};

b2Body* drop(b2World& world, float x, float radius) {
    b2BodyDef definition;
    definition.type = b2_dynamicBody;
    definition.position = {x, 6};
    b2CircleShape ball;
    ball.m_radius = radius;
    b2FixtureDef fixture;
    fixture.shape = &ball;
    fixture.density = 1;
    fixture.friction = 0.3F;
    b2Body* body = world.CreateBody(&definition);
    body->CreateFixture(&fixture);
    return body;
}

std::string describe(const b2Body* body) {
    return std::to_string(static_cast<int>(body->GetMass() * 1000)) + " g at " +
           std::to_string(static_cast<int>(body->GetPosition().y * 1000)) + " mm";
}

} // namespace

// C++ cannot ask a destroyed body, so "destroyed" is printed where C# must get an exception.
int main() {
    Listener listener;
    b2World world({0, -10});
    b2PolygonShape slab;
    slab.SetAsBox(50, 1);
    const b2BodyDef ground;
    world.CreateBody(&ground)->CreateFixture(&slab, 0);
    const b2Body* small = drop(world, -10, 0.5F);
    b2Body* middle = drop(world, 0, 1);
    const b2Body* large = drop(world, 10, 2);

    world.SetContactListener(&listener);
    for (int step = 0; step < 120; ++step) {
        world.Step(1.0F / 60, 8, 3);
    }
    std::cout << describe(small) << ", " << describe(middle) << ", " << describe(large) << '\n';

    world.DestroyBody(middle);
    const b2Body* added = drop(world, 20, 3);
    std::cout << describe(small) << ", destroyed, destroyed, " << describe(large) << '\n';
    std::cout << describe(added) << '\n';

    for (b2Body* body = world.GetBodyList(); body != nullptr;) {
        b2Body* next = body->GetNext();
        std::cout << "destroying " << describe(body) << '\n';
        world.DestroyBody(body);
        body = next;
    }
    std::cout << world.GetBodyCount() << " left, destroyed\n";
}
