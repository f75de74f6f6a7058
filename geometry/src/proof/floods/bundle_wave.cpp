#include "proof/floods/bundle_wave.hpp"

#include <algorithm>
#include <utility>

#include "proof/vector_code.hpp"

namespace geospanner::detail {
namespace {

using Lanes = std::uint16_t __attribute__((vector_size(32), may_alias));

/// Neither a label nor a length is above `unreached`, so their sum does not overflow.
[[gnu::always_inline]] inline void relax(BundleWave::Labels* labels, const BundleWave::Span& span) {
  auto* inner = reinterpret_cast<Lanes*>(labels + span.inner);
  auto* outer = reinterpret_cast<Lanes*>(labels + span.outer);
  const Lanes length = Lanes{} + static_cast<std::uint16_t>(span.length);
  for (std::size_t i = 0; i < sizeof(*labels) / sizeof(Lanes); ++i) {
    const Lanes a = inner[i];
    const Lanes b = outer[i];
    const Lanes over_a = a + length;
    const Lanes over_b = b + length;
    inner[i] = a < over_b ? a : over_b;
    outer[i] = b < over_a ? b : over_a;
  }
}

/// Outwards over the new spans, and then inwards and outwards over all.
GEOSPANNER_VECTOR_CODE void sweep(BundleWave::Labels* labels, const BundleWave::Span* spans,
                                  std::size_t old, std::size_t count) {
  for (std::size_t i = old; i < count; ++i) relax(labels, spans[i]);
  for (std::size_t i = count; i-- > 0;) relax(labels, spans[i]);
  for (std::size_t i = 0; i < count; ++i) relax(labels, spans[i]);
}

constexpr BundleWave::Labels no_labels = [] {
  BundleWave::Labels labels{};
  labels.of.fill(BundleWave::unreached);
  return labels;
}();

}  // namespace

BundleWave::BundleWave(const Network& network) : network_(network), slots_(network.size()) {}

void BundleWave::start(Site begin, Site end, double unit) {
  for (std::uint32_t slot = 1; slot < place_count_; ++slot) slots_[places_[slot].site] = 0;
  per_unit_ = 1 / unit;
  place_count_ = waiting_count_ = 1 + end - begin;
  span_count_ = 0;
  spans_by_bucket_.clear();
  make_room(0);
  for (std::uint32_t slot = 1; slot < place_count_; ++slot) {
    const Site site = begin + slot - 1;
    slots_[site] = slot;
    places_[slot] = {site, 0};
    waiting_[slot] = {slot, slot - 1};
  }
  heads_.fill(0);
  heads_[0] = place_count_ - 1;
}

void BundleWave::set_sources(Site begin, Site end) {
  swept_ = 0;
  labels_.assign(place_count_, no_labels);
  for (Site site = begin; site < end; ++site) labels_[slots_[site]].of[site - begin] = 0;
}

inline void BundleWave::make_room(std::size_t steps) {
  const std::size_t most = std::max({waiting_count_, span_count_, place_count_}) + steps;
  if (most < spans_.size()) return;
  places_.resize(2 * most);
  spans_.resize(2 * most);
  waiting_.resize(2 * most);
}

/// Which neighbours are new, or nearer than was known, is a toss of a coin: so no branch asks.
inline void BundleWave::take(std::uint32_t slot) {
  const auto steps = network_[places_[slot].site];
  make_room(steps.size());
  const std::int32_t here = places_[slot].distance;
  places_[slot].distance = -1;
  std::uint32_t places = place_count_;
  std::uint32_t spans = span_count_;
  std::uint32_t waiting = waiting_count_;
  for (const Network::Step& step : steps) {
    const auto length =
        static_cast<std::int32_t>(std::min<double>(step.length * per_unit_ + 1, unreached));
    const std::uint32_t known = slots_[step.to];
    const std::uint32_t is_new = known == 0 ? 1 : 0;
    const std::uint32_t next = known | (places & -is_new);
    places_[places] = {step.to, 2 * unreached + 1};
    places += is_new;
    slots_[step.to] = next;

    const std::int32_t before = places_[next].distance;
    spans_[spans] = {slot, next, static_cast<std::uint32_t>(length)};
    spans += before >= 0 ? 1 : 0;

    const std::int32_t there = here + length;
    const std::uint32_t is_nearer = there < before ? 1 : 0;
    places_[next].distance = std::min(there, before);
    std::uint32_t& head = heads_[std::min<std::uint32_t>(there >> bucket_bits, buckets)];
    waiting_[waiting] = {next, head};
    head ^= (head ^ waiting) & -is_nearer;
    waiting += is_nearer;
    network_.prefetch_row(step.to);
  }
  place_count_ = places;
  span_count_ = spans;
  waiting_count_ = waiting;
}

void BundleWave::find_edges(std::uint32_t last_bucket) {
  for (std::size_t bucket = spans_by_bucket_.size(); bucket <= last_bucket; ++bucket) {
    while (heads_[bucket] != 0) {
      for (std::uint32_t i = std::exchange(heads_[bucket], 0); i != 0; i = waiting_[i].next) {
        if (places_[waiting_[i].slot].distance >= 0) take(waiting_[i].slot);
      }
    }
    spans_by_bucket_.push_back(span_count_);
  }
  labels_.resize(place_count_, no_labels);
}

void BundleWave::advance(double radius) {
  const auto last = static_cast<std::uint32_t>(std::min<double>(radius, unreached)) >> bucket_bits;
  find_edges(last);
  const std::uint32_t old = std::exchange(swept_, spans_by_bucket_[last]);
  sweep(labels_.data(), spans_.data(), old, swept_);
}

}  // namespace geospanner::detail
