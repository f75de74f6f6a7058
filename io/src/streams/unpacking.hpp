// The content of packed files.
#pragma once

#include <cstdint>

#include "streams/byte_stream.hpp"

namespace geospanner::io {

/// Gzip may unpack to this many bytes plus max_gzip_ratio times its own size. Tables of numbers
/// pack by about 3 to 10 times; a decompression bomb packs by about 1,000.
inline constexpr std::uint64_t gzip_allowance = 32 << 20;
inline constexpr std::uint64_t max_gzip_ratio = 100;

/// Throws Error if what has been read of `packed` may not unpack to that size. Compression
/// inside gzip is held to the same limit, or the two ratios would multiply.
void refuse_bomb(const ByteStream& packed, std::uint64_t unpacked_size);

/// The content of `input` if it is gzip, and otherwise `input` itself. Other kinds of archive are
/// refused with the command that unpacks them.
ByteStream unpacked(ByteStream input);

}  // namespace geospanner::io
