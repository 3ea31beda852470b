#include "errors.h"

#include <string>

void damaged(const char* cause) { throw Damage(cause); }

void out_of_range(const char* name, int64_t value) {
    throw Damage(std::string(name) + " is " + std::to_string(value) + ", which is out of range");
}
