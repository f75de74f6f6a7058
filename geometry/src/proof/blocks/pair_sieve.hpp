// The sieve's work on single pairs: the routes that it has at hand, and its searches.
#pragma once

#include <algorithm>
#include <cstddef>
#include <utility>
#include <vector>

#include "proof/blocks/routes.hpp"
#include "proof/judge.hpp"
#include "proof/search/prover.hpp"

namespace geospanner::detail {

/// What proves a pair and may serve its neighbours too: one of the two, or neither.
struct KnownRoute {
  const HubRoute* hub = nullptr;
  const Proxy* proxy = nullptr;

  explicit operator bool() const { return hub != nullptr || proxy != nullptr; }
  friend bool operator==(const KnownRoute&, const KnownRoute&) = default;
};

/// All pairs between two calls of `start` lie between the same two patches. One for each thread.
template <class Space>
class PairSieve {
 public:
  PairSieve(Evidence<Space>& evidence, Prover<Space>& prover)
      : evidence_(evidence), tree_(evidence.tree), prover_(prover) {}

  void start(Judge& judge) {
    judge_ = &judge;
    end_at_start_ = judge.range().to;
    hubs_.clear();
  }

  /// Whether a failure has ended the range since the start.
  bool has_failed() const { return judge_->range().to < end_at_start_; }

  KnownRoute known_route(const Pair& pair) {
    const double stretch = safe_stretch(judge_->least_stretch());
    const double budget = stretch * pair.length;
    if (const HubRoute* hub = hubs_.best_for(pair, budget)) return {hub};
    if (proxy_.route(tree_, pair, stretch) < budget) return {nullptr, &proxy_};
    auto found = evidence_.hubs.find(pair.a, pair.b, budget);
    return {found ? &hubs_.add(std::move(*found)) : nullptr};
  }

  /// A route for a pair that stands for so many others, which are likely to fail if it does.
  KnownRoute searched_route(const Pair& pair, std::size_t others) {
    if (!tree_.precedes(pair, judge_->range().to) ||
        !evidence_.directions.pair_is_open(pair.a, pair.b)) {
      return {};
    }
    const double tied = prover_.tied_route(judge_->question(pair));
    if (tied < infinity) proxy_ = {pair.a, pair.b, tied};
    return tied < infinity || search(pair, true, others) ? known_route(pair) : KnownRoute{};
  }

  /// Sees to one pair, by the next call of `finish`. Returns the route, if a known one proves it.
  KnownRoute sift(const Pair& pair) {
    if (!judge_->range().contains(tree_, pair)) return {};
    if (!evidence_.directions.pair_is_open(pair.a, pair.b)) return {};
    const Question question = judge_->question(pair);
    if (prover_.proves_tie(question)) return {};
    if (const KnownRoute route = known_route(pair)) return route;
    if (prover_.witnesses_prove(question)) return {};
    if (has_failed()) {
      doubtful_.push_back(pair);
    } else if (search(pair, wants_proxy_, 0) && prover_.last_effort() > long_search) {
      wants_proxy_ = true;
    }
    return {};
  }

  /// Once the range has ended at a failure, only the first of the others matters.
  void finish() {
    std::ranges::sort(doubtful_,
                      [&](const Pair& x, const Pair& y) { return tree_.precedes(x, y); });
    for (const Pair& pair : doubtful_) {
      if (!tree_.precedes(pair, judge_->range().to)) break;
      if (!prover_.knows_path(judge_->question(pair))) search(pair, false, 0);
    }
    doubtful_.clear();
    wants_proxy_ = false;
  }

 private:
  /// After a search of more sites than this, the next pairs are worth a proxy.
  static constexpr std::size_t long_search = 24;

  /// Tells the judge of a failure, which costs `more` than its search.
  bool search(const Pair& pair, bool wants_proxy, std::size_t more) {
    if (judge_->expects_failure(pair)) return false;
    judge_->keep_going();
    Question question = judge_->question(pair);
    question.witness_will_do = !wants_proxy;
    if (prover_.ask(question, judge_->search()) != Answer::yes) {
      // A pair before the range was tried only for the sake of its route.
      if (!tree_.precedes(pair, judge_->range().from)) {
        judge_->unproved(pair, prover_.last_effort() + more);
      }
      return false;
    }
    const double path = prover_.search().path_length();
    if (path < infinity) proxy_ = {pair.a, pair.b, path};
    return true;
  }

  Evidence<Space>& evidence_;
  const KdTree<Space>& tree_;
  Prover<Space>& prover_;
  Judge* judge_ = nullptr;
  Edge end_at_start_;
  HubsAtHand hubs_;
  Proxy proxy_;
  bool wants_proxy_ = false;
  std::vector<Pair> doubtful_;
};

}  // namespace geospanner::detail
