global using Tutor.Algebra;
global using Tutor.Algebra.Exact;
global using Tutor.Algebra.Numeric;
global using Tutor.Algebra.Solving;
global using Tutor.Algebra.Syntax;
global using Tutor.Algebra.Trees;
global using Tutor.Dynamics;
global using Tutor.Marking;
