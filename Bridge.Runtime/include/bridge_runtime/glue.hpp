// What every glue.cpp includes. Stop tokens and streams are included only by glue that uses them.
#pragma once

#include "container_codecs.hpp"
#include "endings.hpp"
#include "object_codecs.hpp"
#include "places.hpp"
#include "ranges.hpp"
#include "statements.hpp"
#include "text_codecs.hpp"
