#include "lib.hpp"

int lib::twice(int value) { return 2 * value; }
