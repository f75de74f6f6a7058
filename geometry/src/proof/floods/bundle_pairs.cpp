#include "proof/floods/bundle_pairs.hpp"

#include <algorithm>
#include <bit>

#include "proof/vector_code.hpp"

namespace geospanner::detail {
namespace {

/// Lengths are compared before the root is taken, so the bounds are squares under that norm.
struct BundleTest {
  std::span<const BundlePairs::Axis> sources;
  std::size_t source_count;
  const float* coordinates;
  float from;
  float to;
  float error;
  const BundleWave& wave;
};

template <Metric norm, std::size_t known_dimension>
[[gnu::always_inline]] inline std::size_t keep_unproved(const BundleTest sieve,
                                                        std::span<BundlePairs::Target> targets) {
  const std::size_t dimension = known_dimension > 0 ? known_dimension : sieve.sources.size();
  std::size_t kept = 0;
  for (BundlePairs::Target target : targets) {
    const float* point = sieve.coordinates + target.number * dimension;
    const BundleWave::Labels& labels = sieve.wave[target.site];
    std::uint32_t open = 0;
    for (std::size_t i = 0; i < sieve.source_count; i += float_lanes) {
      Floats sum{};
      for (std::size_t k = 0; k < dimension; ++k) {
        add_to_norm<norm>(sum, floats_at(&sieve.sources[k].of[i]).lanes - point[k]);
      }
      Floats path;
      widen(path, &labels.of[i]);
      path += sieve.error;
      if constexpr (norm == Metric::euclidean) path *= path;
      open |= bits_of((sum < path) & (sum <= sieve.to) & (sum >= sieve.from)) << i;
    }
    target.sources &= open;
    targets[kept] = target;
    kept += target.sources != 0 ? 1 : 0;
  }
  return kept;
}

GEOSPANNER_VECTOR_CODE std::size_t keep_unproved_under(Metric norm, const BundleTest& sieve,
                                                       std::span<BundlePairs::Target> targets) {
  if (norm == Metric::manhattan) return keep_unproved<Metric::manhattan, 0>(sieve, targets);
  if (norm == Metric::chebyshev) return keep_unproved<Metric::chebyshev, 0>(sieve, targets);
  if (sieve.sources.size() == 2) return keep_unproved<Metric::euclidean, 2>(sieve, targets);
  if (sieve.sources.size() == 3) return keep_unproved<Metric::euclidean, 3>(sieve, targets);
  return keep_unproved<Metric::euclidean, 0>(sieve, targets);
}

}  // namespace

void BundlePairs::start(double radius, double from, double to) {
  sites_.clear();
  // Both ends of a pair in range are within radius + to. Each coordinate and each step of the norm
  // is rounded by 6e-8 of that at most.
  error_ = 2e-7F * static_cast<float>(sources_.size() + 4) * narrow(radius + to);
  from_ = std::max(narrow(from) - error_, 0.0F);
  to_ = narrow(to) + error_;
  if (norm_ == Metric::euclidean) {
    from_ *= from_;
    to_ *= to_;
  }
}

void BundlePairs::set_sources(std::size_t first, std::size_t count) {
  source_count_ = count;
  for (std::size_t lane = 0; lane < count; ++lane) {
    for (std::size_t k = 0; k < sources_.size(); ++k) {
      sources_[k].of[lane] = coordinates_[(first + lane) * sources_.size() + k];
    }
  }
  count_ = sites_.size() - first;
  targets_.resize(count_);
  for (std::size_t i = 0; i < count_; ++i) {
    targets_[i] = {sites_[first + i],
                   static_cast<std::uint32_t>((std::uint64_t{1} << std::min(i, count)) - 1),
                   static_cast<std::uint32_t>(first + i)};
  }
}

std::size_t BundlePairs::sift(const BundleWave& wave) {
  const BundleTest sieve{sources_, source_count_, coordinates_.data(), from_, to_, error_, wave};
  count_ = keep_unproved_under(norm_, sieve, std::span(targets_).first(count_));
  std::size_t pairs = 0;
  for (const Target& target : targets()) pairs += std::popcount(target.sources);
  return pairs;
}

}  // namespace geospanner::detail
