# Lists the subroutines of Math::BigInt and its Calc library that programs may call.
use strict;
use warnings;
use B qw(svref_2object);
use JSON::PP;
use Math::BigInt only => 'Calc';

sub subroutines {
    my ($package) = @_;
    no strict 'refs';
    # Those that it imports, such as `croak`, come from other packages.
    my $is_own = sub { defined &{ $_[0] } && svref_2object(\&{ $_[0] })->GV->STASH->NAME eq $package };
    return grep { $is_own->("${package}::$_") } keys %{"${package}::"};
}

my %calc = map { $_ => 1 } grep { /^_[a-z\d]/ } map { subroutines("Math::BigInt::$_") } qw(Calc Lib);
print encode_json([
    (map { +{ on => 'MathBigInt', call => $_ } } sort(grep { /^[a-z]/ } subroutines('Math::BigInt'))),
    (map { +{ on => 'Calc', call => $_ } } sort keys %calc),
]);
