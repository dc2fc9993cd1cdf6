% Nine pupils sit at three tables. Each has named two others to sit with, the first of whom matters more.
% Two pupils must be kept apart, and nobody may have two more wishes unmet than anyone else.
Problem: seating
Data
  int pupils = 9;
  int tables = 3;
  int friend[pupils, 2] = [[2, 3], [1, 4], [1, 5], [5, 2], [4, 6], [7, 5], [8, 6], [9, 7], [8, 1]];
Variables
  IntVar table[pupils] :: [1..tables];
Constraints
  [Count(table, t, pupils Div tables) | t in [1..tables]];
  table[4] <> table[7];
  Forall(p in [1..pupils], rank in [1..2]) {
    #wish[p, rank]: (table[p] = table[friend[p, rank]]) @ {3 - rank};
  };
  homogeneousAbsoluteNumber([[wish[p, rank] | rank in [1..2]] | p in [1..pupils]], 1);
