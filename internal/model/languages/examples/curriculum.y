% Twelve courses go into four terms. A course should come after those that it builds on,
% and must not come before them. After that, the heaviest term should be as light as it can be.
Problem: curriculum
Data
  int courses = 12;
  int terms = 4;
  int hours[courses] = [5, 4, 4, 6, 3, 5, 2, 4, 6, 3, 2, 4];
  int pairs = 9;
  % The first of each pair builds on the second.
  int builds[pairs, 2] = [[2, 1], [3, 2], [4, 3], [5, 4], [7, 6], [8, 6], [9, 8], [11, 10], [12, 7]];
Domains
  Dom anyTerm = [1..terms];
Variables
  IntVar term[courses] :: anyTerm;
  IntVar load[terms] :: [0..20];
Constraints
  Forall(t in anyTerm) {
    Sum([If_Then_Else(term[c] = t) (hours[c]) (0) | c in [1..courses]], load[t]);
  };
  Forall(p in [1..pairs]) {
    #after[p]: (term[builds[p, 1]] > term[builds[p, 2]]) @ {_};
    Not after[p] Implies term[builds[p, 1]] = term[builds[p, 2]];
  };
  Forall(h in [10..19]) {
    #light[h]: (Max(load) =< h) @ 1;
  };
  multiLevel([[after[p] | p in [1..pairs]], [light[h] | h in [10..19]]]);
