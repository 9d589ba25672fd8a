# Answers questions about Math::BigInt and its Calc library: one JSON line in, one out.
use strict;
use warnings;
use JSON::PP;
use List::Util qw(min);
use Math::BigInt only => 'Calc';

my $json = JSON::PP->new->utf8->canonical;
my $calc = 'Math::BigInt::Calc';
my %defaults = (round_mode => 'even', div_scale => 40, trap_nan => 0, trap_inf => 0);
my $is_test = qr/^(_?is_|b(eq|ne|[lg][te])$|modify$|_check$)/;

# Perl warns about the odd operands that are the point of the exercise.
$SIG{__WARN__} = sub { };

while (my $line = <STDIN>) {
    my $question = $json->decode($line);
    my $outcome = eval { $question->{on} eq 'Calc' ? ask_calc($question) : ask_bigint($question) };
    print $json->encode($outcome // { throws => error_name($@) }), "\n";
}

sub ask_bigint {
    my ($question) = @_;
    my ($call, @args) = ($question->{call}, @{ $question->{args} });
    configure($question->{context} // {});
    my $has_self = defined $question->{self};
    my $self = $has_self ? Math::BigInt->new($question->{self}) : 'Math::BigInt';
    $args[0] = pack 'C*', @{ $args[0] } if $call eq 'from_bytes';

    my $gives = $call =~ /^(.*)_list$/
      ? [ map { text($call, $_) } $self->$1(@args) ]
      : text($call, scalar $self->$call(@args));

    # batan2 changes its argument in place of its receiver, so only its result is compared.
    return { gives => $gives, $has_self && $call ne 'batan2' ? (leaves => "$self") : () };
}

sub configure {
    my %settings = (%defaults, %{ $_[0] });
    Math::BigInt->accuracy(undef);
    Math::BigInt->config(%settings);
}

sub ask_calc {
    my ($question) = @_;
    my ($call, @args) = ($question->{call}, @{ $question->{args} });
    my $operands =
        $call =~ /^_(new|1ex|from_)/    ? 0
      : $call eq '_digit'               ? 1
      : $call =~ /^_(modpow|[lr]sft)$/  ? 3
      :                                   2;
    $_ = $calc->_new("$_") for @args[ 0 .. min($operands, scalar @args) - 1 ];

    # Today's library has the signed operations under other names, with each sign after its operand.
    ($call, @args) = ("_s$1", @args[ 0, 2, 1, 3 ]) if $call =~ /^_signed_(\w+)$/;
    if ($call =~ /^(_div)_list$/ || $call =~ /^(_modinv|_log_int|_sand|_sor|_sxor)$/) {
        my ($first, $second) = $calc->$1(@args);
        return { gives => [ text($call, $first), text($call, $second) ] };
    }
    return { gives => text($call, scalar $calc->$call(@args)) };
}

sub text {
    my ($call, $value) = @_;
    return $value ? 'true' : 'false' if $call =~ $is_test;
    return 'undefined' unless defined $value;
    return sprintf '%.17g', $value if $call =~ /^(numify|_num)$/;
    return ref $value eq $calc ? '' . $calc->_str($value) : "$value";
}

# Perl dies with a message alone, so its wording stands in for a class.
sub error_name {
    my ($message) = @_;
    return 'TrapError' if $message =~ /^Tried to create/;
    return 'DomainError' if $message =~ /^input character/;
    return $message =~ /must|requires|[cC]an't (specify|return)|^Unknown round|^duplicate|too (large|short)/
      ? 'RangeError'
      : $message;
}
