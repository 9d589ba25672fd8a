# Answers questions about Math::BigInt and its Calc library: one JSON line in, one out.
use strict;
use warnings;
use JSON::PP;
use Math::BigInt only => 'Calc';
use Time::HiRes qw(setitimer ITIMER_VIRTUAL);

my $json = JSON::PP->new->utf8->canonical;
my $calc = 'Math::BigInt::Calc';
my %defaults = (round_mode => 'even', div_scale => 40, trap_nan => 0, trap_inf => 0);
my $is_test = qr/^(_?is_|b(eq|ne|[lg][te])$|modify$|_check$)/;

# Perl warns about the odd operands that are the point of the exercise.
$SIG{__WARN__} = sub { };
# A question that Perl cannot answer shows as a mismatch, and does not stop the run.
# CPU time, so that a busy machine gives the same answers.
$SIG{VTALRM} = sub { die "no answer in time\n" };

while (my $line = <STDIN>) {
    my $question = $json->decode($line);
    setitimer(ITIMER_VIRTUAL, 3);
    my $outcome = eval { $question->{on} eq 'Calc' ? ask_calc($question) : ask_bigint($question) };
    print $json->encode($outcome // { throws => error_name($@) }), "\n";
}

sub ask_bigint {
    my ($question) = @_;
    my ($call, @args) = ($question->{call}, @{ $question->{args} });
    my ($held, $once, $unsigned) = @{ $question->{extra} // {} }{qw(held once unsigned)};
    configure($question->{context} // {});
    my $has_self = defined $question->{self};
    my $self = $has_self ? Math::BigInt->new($question->{self}) : 'Math::BigInt';
    $args[0] = pack 'C*', @{ $args[0] } if $call eq 'from_bytes';
    ($self, @args) = map { holding(($self, @args)[$_], $held->[$_]) } 0 .. @args if $held;
    $_ = unsigned_zero($_) for $unsigned ? ($has_self ? $self : (), @args[@$unsigned]) : ();

    my ($method, $is_list) = $call =~ /^(.*)_list$/ ? ($1, 1) : ($call, 0);
    my $apply = sub { $is_list ? $self->$method(@_) : scalar $self->$method(@_) };
    my @results = $once ? round_once($apply, $self, \@args, $once) : $apply->(@args);
    ($is_list, @results) = (1, @{ $results[0] }) if ref $results[0] eq 'ARRAY';

    my $show = sub { text($call, $_[0]) . ($held && !$is_list ? settings_of($_[0]) : '') };
    unsigned_zero($_) for $unsigned ? grep { ref } @results, $self : ();
    my @gives = map { $show->($_) } @results;
    # batan2 changes its argument in place of its receiver, so only its result is compared.
    my $leaves = $has_self && $call ne 'batan2' ? "$self" . ($held ? settings_of($self) : '') : undef;
    return { gives => $is_list ? \@gives : $gives[0], defined $leaves ? (leaves => $leaves) : () };
}

sub holding {
    my ($operand, $setting) = @_;
    return $operand unless $setting;
    my ($method, $value) = @$setting;
    my $number = ref $operand ? $operand : Math::BigInt->new($operand);
    $number->$method($value);
    return $number;
}

sub unsigned_zero {
    my $number = ref $_[0] ? $_[0] : Math::BigInt->new($_[0]);
    $number->{sign} = '+' if "$number" eq '-0';
    return $number;
}

sub settings_of {
    my ($number) = @_;
    return '' unless ref $number eq 'Math::BigInt' && $number->is_finite;
    return sprintf ' A=%s P=%s', $number->accuracy // '', $number->precision // '';
}

# Makes the call with nothing in force that could round a step, and then lets Perl round the results.
# rephrase.ts describes `$plan`.
sub round_once {
    my ($apply, $self, $args, $plan) = @_;
    my @args = @$args;
    my @settings = @args > $plan->{settings} ? splice @args, $plan->{settings} : ();
    my @operands = grep { defined $args[$_] } @{ $plan->{operands} };
    $_ = unsigned_zero($_) for @args[@operands];
    my @peers = map { $_->copy } @args[ @{ $plan->{peers} } ];
    my @held = ref $self ? @$self{qw(_a _p)} : ();

    my @results = do {
        local ($Math::BigInt::accuracy, $Math::BigInt::precision);
        %$_ = %{ Math::BigInt->new("$_") } for grep { ref } $self, @args[@operands];
        $apply->(@args, $plan->{needsAccuracy} && $settings[0] ? ($settings[0], undef, $settings[2] // ()) : ());
    };
    @$self{qw(_a _p)} = @held if @held;
    for my $index (grep { ref $results[$_] eq 'Math::BigInt' } 0 .. $#results) {
        my ($number, $rounding) = ($results[$index], $plan->{results}[$index] // 'held');
        unsigned_zero($number);
        @$number{qw(_a _p)} = $rounding eq 'fresh' ? () : @held;
        next if $rounding eq 'never' || $rounding eq 'unlessOne' && "$number" eq '1';
        unsigned_zero($number->round(@peers ? (@settings[ 0 .. 2 ], @peers) : @settings));
    }
    return @results;
}

sub configure {
    my %settings = (%defaults, %{ $_[0] });
    Math::BigInt->accuracy(undef);
    Math::BigInt->config(%settings);
}

sub ask_calc {
    my ($question) = @_;
    my ($call, @args) = ($question->{call}, @{ $question->{args} });
    $args[0] = pack 'C*', @{ $args[0] } if $call eq '_from_bytes';
    my @operands =
        $call =~ /^_(new|1ex|from_)/    ? ()
      : $call eq '_digit'               ? 0
      : $call =~ /^_(modpow|[lr]sft)$/  ? (0, 1, 2)
      : $call =~ /^_s(add|sub|and|x?or)$/ ? (0, 2)
      :                                   (0, 1);
    $_ = $calc->_new("$_") for @args[ grep { $_ < @args } @operands ];

    # Today's library has the signed operations under other names, with each sign after its operand.
    ($call, @args) = ("_s$1", @args[ 0, 2, 1, 3 ]) if $call =~ /^_signed_(\w+)$/;
    if ($call =~ /^(_modinv|_log_int|_s(?:add|sub|and|x?or))$/) {
        my ($first, $second) = $calc->$1(@args);
        return { gives => [ text($call, $first), text($call, $second) ] };
    }
    my $gives = $call =~ /^(.*)_list$/ ? [ $calc->$1(@args) ] : $calc->$call(@args);
    return { gives => ref $gives eq 'ARRAY' ? [ map { text($call, $_) } @$gives ] : text($call, $gives) };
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
