global using System.Collections.Immutable;
global using Tutor.Algebra.Calculus;
global using Tutor.Algebra.Exact;
global using Tutor.Algebra.Numeric;
global using Tutor.Algebra.Syntax;
global using Tutor.Algebra.Trees;
