#pragma once

#define LIB_LIMIT 40
