// The GPS time of formats 1, 3, 4 and 5, which is not wanted but shares the stream of the points.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>

#include "points/clouds/laz/integer_coder.hpp"

namespace geospanner::io::laz {

/// Times run on up to four interleaved tracks, each in multiples of its stride. The times are
/// dropped, but whether a stride is zero chooses the model, so the strides are followed.
class GpsTimeItem {
 public:
  void pass(ArithmeticDecoder& decoder) {
    // A writer switches at most once for a point.
    for (std::size_t tries = 0; tries <= tracks_.size(); ++tries) {
      Track& track = tracks_[current_];
      const unsigned code =
          track.stride == 0 ? pass_without_stride(decoder, track) : pass_multiple(decoder, track);
      if (code < new_track) return;
      if (code == new_track) return open_track(decoder);
      current_ = (current_ + code - new_track) % tracks_.size();
    }
    throw Damage("a time keeps switching its track");
  }

 private:
  struct Track {
    std::uint32_t stride = 0;
    unsigned misses = 0;
  };

  /// Codes below this one stay on their track, and those above it switch.
  static constexpr unsigned new_track = 512;

  /// Returns its code as pass_multiple would.
  unsigned pass_without_stride(ArithmeticDecoder& decoder, Track& track) {
    const unsigned code = without_stride_.read(decoder);
    if (code == 1) track = {.stride = steps_.read(decoder, 0).value};
    return new_track - 2 + code;
  }

  /// The code is the multiple up to 500, then stands for -1 to -10, and then for no change.
  unsigned pass_multiple(ArithmeticDecoder& decoder, Track& track) {
    const unsigned code = multiples_.read(decoder);
    if (code == 1) {
      steps_.read(decoder, 1);
      track.misses = 0;
    } else if (code == 0) {
      miss(track, steps_.read(decoder, 7).value);
    } else if (code == 500) {
      miss(track, steps_.read(decoder, 4).value + 500 * track.stride);
    } else if (code == 510) {
      miss(track, steps_.read(decoder, 6).value - 10 * track.stride);
    } else if (code < 510) {
      steps_.read(decoder, code < 10 ? 2 : code < 500 ? 3 : 5);
    }
    return code;
  }

  static void miss(Track& track, std::uint32_t step) {
    if (++track.misses == 4) track = {.stride = step};
  }

  void open_track(ArithmeticDecoder& decoder) {
    steps_.read(decoder, 8);
    decoder.read_bits(32);
    current_ = newest_ = (newest_ + 1) % tracks_.size();
    tracks_[current_] = {};
  }

  Symbols<6> without_stride_;
  Symbols<516> multiples_;
  IntegerCoder<32, 9> steps_;
  std::array<Track, 4> tracks_;
  std::size_t current_ = 0;
  std::size_t newest_ = 0;
};

}  // namespace geospanner::io::laz
