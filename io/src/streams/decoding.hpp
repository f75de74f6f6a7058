// Text in any encoding, as a stream of UTF-8.
#pragma once

#include <string>

#include "streams/byte_stream.hpp"

namespace geospanner::io {

/// `input` converted to UTF-8 from the UTF-16 or UTF-32 that its first bytes show, or else from
/// `encoding`, a name that iconv knows. Where neither applies, `input` itself.
ByteStream decoded(ByteStream input, const std::string& encoding);

}  // namespace geospanner::io
