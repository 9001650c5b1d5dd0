#include <libconfig.h++>

#include <fstream>
#include <iostream>

int main() {
    libconfig::Config config;
    try {
        config.readString("name = \"a\";\nport = ;");
    } catch (const libconfig::ParseException& error) {
        std::cout << "line " << error.getLine() << ": " << error.getError() << '\n';
    }

    config.readString(R"(name = "Žiema"; server = { port = 8080; load = 0.75; hosts = ["north", "south"]; };)");
    libconfig::Setting& server = config.lookup("server");
    double load = 0;
    std::cout << config.lookup("name").c_str() << ' ' << static_cast<int>(server["port"]) << '\n';
    std::cout << (server.lookupValue("load", load) ? load : -1) << '\n';
    for (const libconfig::Setting& host : server["hosts"]) {
        std::cout << host.getPath() << ' ' << host.c_str() << '\n';
    }
    try {
        config.lookup("server.user");
    } catch (const libconfig::SettingNotFoundException& error) {
        std::cout << "no " << error.getPath() << '\n';
    }

    server.add("limit", libconfig::Setting::TypeInt64) = 50'000'000'000LL;
    server.remove("hosts");
    config.writeFile("saved.cfg");
    std::cout << std::ifstream("saved.cfg").rdbuf();

    std::cout << static_cast<int>(server["port"]) << '\n';
    config.readString("server = { port = 9090; };");
    std::cout << "the old setting is gone\n"; // Using it would crash; C# must get an exception.
    std::cout << static_cast<int>(config.lookup("server.port")) << '\n';
}
