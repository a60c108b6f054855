package org.orpiment.identification.internal.auto;

/** A material of a fitted mixture: the hit that proposed it, and the curves that are fitted. */
final class Member {

  /** A change of shift, in points, that is not worth drawing the curves again for. */
  private static final double SAME_SHIFT = 0.15;

  final Hit hit;
  final MemberCurves curves;

  private Member(Hit hit, MemberCurves curves) {
    this.hit = hit;
    this.curves = curves;
  }

  static Member of(Hit hit, IndexedLibrary indexed, Query query) {
    return new Member(hit, new MemberCurves(hit, indexed, query));
  }

  /** This material with a newer hit. */
  Member following(Hit newer, IndexedLibrary indexed, Query query) {
    return newer.template() == hit.template() && Math.abs(newer.shift() - hit.shift()) < SAME_SHIFT
        ? new Member(new Hit(hit.template(), hit.shift(), newer.score()), curves)
        : of(newer, indexed, query);
  }

  int material() {
    return hit.material();
  }
}
