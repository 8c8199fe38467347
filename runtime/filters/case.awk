# Upper and lower case for Latin, Greek and Cyrillic, from the mappings of the Unicode Character Database.
# Awk's own functions are trusted with ASCII alone.

function aat_upper(text,    chars, count, i) {
  if (aat_is_ascii(text)) return toupper(text);
  aat_load_case();
  split("", chars);
  count = aat_chars(text, chars);
  for (i = 1; i <= count; i++) if (chars[i] in aat_upper_of) chars[i] = aat_upper_of[chars[i]];
  return aat_concat(chars, 1, count);
}

function aat_lower(text,    chars, count, was_letter, is_letter, i) {
  if (aat_is_ascii(text)) return tolower(text);
  aat_load_case();
  split("", chars);
  count = aat_chars(text, chars);
  for (i = 1; i <= count; i++) {
    is_letter = aat_has_case(chars[i]);
    if (chars[i] == "Σ" && was_letter && !aat_has_case(chars[i + 1])) chars[i] = "ς";
    else if (chars[i] in aat_lower_of) chars[i] = aat_lower_of[chars[i]];
    was_letter = is_letter;
  }
  return aat_concat(chars, 1, count);
}

function aat_has_case(char) {
  return char in aat_upper_of || char in aat_lower_of;
}

function aat_capitalize(text,    chars, first, count) {
  split("", chars);
  aat_chars(text, chars);
  first = aat_upper(chars[1]);
  count = aat_chars(aat_lower(text), chars);
  return first aat_concat(chars, 2, count);
}

function aat_title(text,    chars, count, words, found, start, i) {
  split("", chars);
  count = aat_chars(text, chars);
  for (i = start = 1; i <= count; i++)
    if (i == count || chars[i] ~ /[-[ \011-\015({<]/) {
      words[++found] = aat_upper(chars[start]) aat_lower(aat_concat(chars, start + 1, i));
      start = i + 1;
    }
  return aat_concat(words, 1, found);
}

# Each word is a character and what it maps to; "both" words are a capital and its small letter.
function aat_learn_case(direction, table,    words, count, chars, size, other) {
  for (count = split(table, words, /[ ]/); count > 0; count--) {
    size = aat_chars(words[count], chars);
    other = aat_concat(chars, 2, size);
    if (direction == "upper") aat_upper_of[chars[1]] = other;
    else aat_lower_of[chars[1]] = other;
    if (direction == "both") aat_upper_of[other] = chars[1];
  }
}

function aat_load_case() {
  if ("a" in aat_upper_of) return;
  aat_learn_case("both", "Aa Bb Cc Dd Ee Ff Gg Hh Ii Jj Kk Ll Mm Nn Oo Pp Qq Rr Ss Tt Uu Vv Ww Xx Yy Zz Àà Áá");
  aat_learn_case("both", "Ââ Ãã Ää Åå Ææ Çç Èè Éé Êê Ëë Ìì Íí Îî Ïï Ðð Ññ Òò Óó Ôô Õõ Öö Øø Ùù Úú Ûû Üü Ýý Þþ");
  aat_learn_case("both", "Āā Ăă Ąą Ćć Ĉĉ Ċċ Čč Ďď Đđ Ēē Ĕĕ Ėė Ęę Ěě Ĝĝ Ğğ Ġġ Ģģ Ĥĥ Ħħ Ĩĩ Īī Ĭĭ Įį Ĳĳ Ĵĵ Ķķ Ĺĺ");
  aat_learn_case("both", "Ļļ Ľľ Ŀŀ Łł Ńń Ņņ Ňň Ŋŋ Ōō Ŏŏ Őő Œœ Ŕŕ Ŗŗ Řř Śś Ŝŝ Şş Šš Ţţ Ťť Ŧŧ Ũũ Ūū Ŭŭ Ůů Űű Ųų");
  aat_learn_case("both", "Ŵŵ Ŷŷ Ÿÿ Źź Żż Žž Ɓɓ Ƃƃ Ƅƅ Ɔɔ Ƈƈ Ɖɖ Ɗɗ Ƌƌ Ǝǝ Əə Ɛɛ Ƒƒ Ɠɠ Ɣɣ Ɩɩ Ɨɨ Ƙƙ Ɯɯ Ɲɲ Ɵɵ Ơơ Ƣƣ");
  aat_learn_case("both", "Ƥƥ Ʀʀ Ƨƨ Ʃʃ Ƭƭ Ʈʈ Ưư Ʊʊ Ʋʋ Ƴƴ Ƶƶ Ʒʒ Ƹƹ Ƽƽ Ǆǆ Ǉǉ Ǌǌ Ǎǎ Ǐǐ Ǒǒ Ǔǔ Ǖǖ Ǘǘ Ǚǚ Ǜǜ Ǟǟ Ǡǡ Ǣǣ");
  aat_learn_case("both", "Ǥǥ Ǧǧ Ǩǩ Ǫǫ Ǭǭ Ǯǯ Ǳǳ Ǵǵ Ƕƕ Ƿƿ Ǹǹ Ǻǻ Ǽǽ Ǿǿ Ȁȁ Ȃȃ Ȅȅ Ȇȇ Ȉȉ Ȋȋ Ȍȍ Ȏȏ Ȑȑ Ȓȓ Ȕȕ Ȗȗ Șș Țț");
  aat_learn_case("both", "Ȝȝ Ȟȟ Ƞƞ Ȣȣ Ȥȥ Ȧȧ Ȩȩ Ȫȫ Ȭȭ Ȯȯ Ȱȱ Ȳȳ Ⱥⱥ Ȼȼ Ƚƚ Ⱦⱦ Ɂɂ Ƀƀ Ʉʉ Ʌʌ Ɇɇ Ɉɉ Ɋɋ Ɍɍ Ɏɏ Ͱͱ Ͳͳ Ͷͷ");
  aat_learn_case("both", "Ϳϳ Άά Έέ Ήή Ίί Όό Ύύ Ώώ Αα Ββ Γγ Δδ Εε Ζζ Ηη Θθ Ιι Κκ Λλ Μμ Νν Ξξ Οο Ππ Ρρ Σσ Ττ Υυ");
  aat_learn_case("both", "Φφ Χχ Ψψ Ωω Ϊϊ Ϋϋ Ϗϗ Ϙϙ Ϛϛ Ϝϝ Ϟϟ Ϡϡ Ϣϣ Ϥϥ Ϧϧ Ϩϩ Ϫϫ Ϭϭ Ϯϯ Ϸϸ Ϲϲ Ϻϻ Ͻͻ Ͼͼ Ͽͽ Ѐѐ Ёё Ђђ");
  aat_learn_case("both", "Ѓѓ Єє Ѕѕ Іі Її Јј Љљ Њњ Ћћ Ќќ Ѝѝ Ўў Џџ Аа Бб Вв Гг Дд Ее Жж Зз Ии Йй Кк Лл Мм Нн Оо");
  aat_learn_case("both", "Пп Рр Сс Тт Уу Фф Хх Цц Чч Шш Щщ Ъъ Ыы Ьь Ээ Юю Яя Ѡѡ Ѣѣ Ѥѥ Ѧѧ Ѩѩ Ѫѫ Ѭѭ Ѯѯ Ѱѱ Ѳѳ Ѵѵ");
  aat_learn_case("both", "Ѷѷ Ѹѹ Ѻѻ Ѽѽ Ѿѿ Ҁҁ Ҋҋ Ҍҍ Ҏҏ Ґґ Ғғ Ҕҕ Җҗ Ҙҙ Ққ Ҝҝ Ҟҟ Ҡҡ Ңң Ҥҥ Ҧҧ Ҩҩ Ҫҫ Ҭҭ Үү Ұұ Ҳҳ Ҵҵ");
  aat_learn_case("both", "Ҷҷ Ҹҹ Һһ Ҽҽ Ҿҿ Ӏӏ Ӂӂ Ӄӄ Ӆӆ Ӈӈ Ӊӊ Ӌӌ Ӎӎ Ӑӑ Ӓӓ Ӕӕ Ӗӗ Әә Ӛӛ Ӝӝ Ӟӟ Ӡӡ Ӣӣ Ӥӥ Ӧӧ Өө Ӫӫ Ӭӭ");
  aat_learn_case("both", "Ӯӯ Ӱӱ Ӳӳ Ӵӵ Ӷӷ Ӹӹ Ӻӻ Ӽӽ Ӿӿ Ԁԁ Ԃԃ Ԅԅ Ԇԇ Ԉԉ Ԋԋ Ԍԍ Ԏԏ Ԑԑ Ԓԓ Ԕԕ Ԗԗ Ԙԙ Ԛԛ Ԝԝ Ԟԟ Ԡԡ Ԣԣ Ԥԥ");
  aat_learn_case("both", "Ԧԧ Ԩԩ Ԫԫ Ԭԭ Ԯԯ Ḁḁ Ḃḃ Ḅḅ Ḇḇ Ḉḉ Ḋḋ Ḍḍ Ḏḏ Ḑḑ Ḓḓ Ḕḕ Ḗḗ Ḙḙ Ḛḛ Ḝḝ Ḟḟ Ḡḡ Ḣḣ Ḥḥ Ḧḧ Ḩḩ Ḫḫ Ḭḭ");
  aat_learn_case("both", "Ḯḯ Ḱḱ Ḳḳ Ḵḵ Ḷḷ Ḹḹ Ḻḻ Ḽḽ Ḿḿ Ṁṁ Ṃṃ Ṅṅ Ṇṇ Ṉṉ Ṋṋ Ṍṍ Ṏṏ Ṑṑ Ṓṓ Ṕṕ Ṗṗ Ṙṙ Ṛṛ Ṝṝ Ṟṟ Ṡṡ Ṣṣ Ṥṥ");
  aat_learn_case("both", "Ṧṧ Ṩṩ Ṫṫ Ṭṭ Ṯṯ Ṱṱ Ṳṳ Ṵṵ Ṷṷ Ṹṹ Ṻṻ Ṽṽ Ṿṿ Ẁẁ Ẃẃ Ẅẅ Ẇẇ Ẉẉ Ẋẋ Ẍẍ Ẏẏ Ẑẑ Ẓẓ Ẕẕ Ạạ Ảả Ấấ Ầầ");
  aat_learn_case("both", "Ẩẩ Ẫẫ Ậậ Ắắ Ằằ Ẳẳ Ẵẵ Ặặ Ẹẹ Ẻẻ Ẽẽ Ếế Ềề Ểể Ễễ Ệệ Ỉỉ Ịị Ọọ Ỏỏ Ốố Ồồ Ổổ Ỗỗ Ộộ Ớớ Ờờ Ởở");
  aat_learn_case("both", "Ỡỡ Ợợ Ụụ Ủủ Ứứ Ừừ Ửử Ữữ Ựự Ỳỳ Ỵỵ Ỷỷ Ỹỹ Ỻỻ Ỽỽ Ỿỿ Ἀἀ Ἁἁ Ἂἂ Ἃἃ Ἄἄ Ἅἅ Ἆἆ Ἇἇ Ἐἐ Ἑἑ Ἒἒ Ἓἓ");
  aat_learn_case("both", "Ἔἔ Ἕἕ Ἠἠ Ἡἡ Ἢἢ Ἣἣ Ἤἤ Ἥἥ Ἦἦ Ἧἧ Ἰἰ Ἱἱ Ἲἲ Ἳἳ Ἴἴ Ἵἵ Ἶἶ Ἷἷ Ὀὀ Ὁὁ Ὂὂ Ὃὃ Ὄὄ Ὅὅ Ὑὑ Ὓὓ Ὕὕ Ὗὗ");
  aat_learn_case("both", "Ὠὠ Ὡὡ Ὢὢ Ὣὣ Ὤὤ Ὥὥ Ὦὦ Ὧὧ Ᾰᾰ Ᾱᾱ Ὰὰ \341\276\273\341\275\261 Ὲὲ");
  aat_learn_case("both", "\341\277\211\341\275\263 Ὴὴ \341\277\213\341\275\265 Ῐῐ Ῑῑ Ὶὶ");
  aat_learn_case("both", "\341\277\233\341\275\267 Ῠῠ Ῡῡ Ὺὺ \341\277\253\341\275\273 Ῥῥ Ὸὸ");
  aat_learn_case("both", "\341\277\271\341\275\271 Ὼὼ \341\277\273\341\275\275");
  aat_learn_case("upper", "µΜ ßSS ıI ŉʼN ſS ƛꟜ ǅǄ ǈǇ ǋǊ ǰJ\314\214 ǲǱ ȿⱾ ɀⱿ ɐⱯ ɑⱭ ɒⱰ ɜꞫ ɡꞬ ɤꟋ ɥꞍ ɦꞪ ɪꞮ ɫⱢ ɬꞭ ɱⱮ");
  aat_learn_case("upper", "ɽⱤ ʂꟅ ʇꞱ ʝꞲ ʞꞰ ΐΙ\314\210\314\201 ΰΥ\314\210\314\201 ςΣ ϐΒ ϑΘ ϕΦ ϖΠ ϰΚ ϱΡ ϵΕ");
  aat_learn_case("upper", "ẖH\314\261 ẗT\314\210 ẘW\314\212 ẙY\314\212 ẚAʾ ẛṠ ὐΥ\314\223 ὒΥ\314\223\314\200");
  aat_learn_case("upper", "ὔΥ\314\223\314\201 ὖΥ\314\223\315\202 ᾀἈΙ ᾁἉΙ ᾂἊΙ ᾃἋΙ ᾄἌΙ ᾅἍΙ ᾆἎΙ ᾇἏΙ ᾈἈΙ ᾉἉΙ ᾊἊΙ");
  aat_learn_case("upper", "ᾋἋΙ ᾌἌΙ ᾍἍΙ ᾎἎΙ ᾏἏΙ ᾐἨΙ ᾑἩΙ ᾒἪΙ ᾓἫΙ ᾔἬΙ ᾕἭΙ ᾖἮΙ ᾗἯΙ ᾘἨΙ ᾙἩΙ ᾚἪΙ ᾛἫΙ ᾜἬΙ ᾝἭΙ ᾞἮΙ ᾟἯΙ");
  aat_learn_case("upper", "ᾠὨΙ ᾡὩΙ ᾢὪΙ ᾣὫΙ ᾤὬΙ ᾥὭΙ ᾦὮΙ ᾧὯΙ ᾨὨΙ ᾩὩΙ ᾪὪΙ ᾫὫΙ ᾬὬΙ ᾭὭΙ ᾮὮΙ ᾯὯΙ ᾲᾺΙ ᾳΑΙ ᾴΆΙ");
  aat_learn_case("upper", "ᾶΑ\315\202 ᾷΑ\315\202Ι ᾼΑΙ \341\276\276Ι ῂῊΙ ῃΗΙ ῄΉΙ ῆΗ\315\202 ῇΗ\315\202Ι ῌΗΙ");
  aat_learn_case("upper", "ῒΙ\314\210\314\200 \341\277\223Ι\314\210\314\201 ῖΙ\315\202 ῗΙ\314\210\315\202");
  aat_learn_case("upper", "ῢΥ\314\210\314\200 \341\277\243Υ\314\210\314\201 ῤΡ\314\223 ῦΥ\315\202");
  aat_learn_case("upper", "ῧΥ\314\210\315\202 ῲῺΙ ῳΩΙ ῴΏΙ ῶΩ\315\202 ῷΩ\315\202Ι ῼΩΙ");
  aat_learn_case("lower", "İi\314\207 ǅǆ ǈǉ ǋǌ ǲǳ ϴθ ẞß ᾈᾀ ᾉᾁ ᾊᾂ ᾋᾃ ᾌᾄ ᾍᾅ ᾎᾆ ᾏᾇ ᾘᾐ ᾙᾑ ᾚᾒ ᾛᾓ ᾜᾔ ᾝᾕ ᾞᾖ ᾟᾗ ᾨᾠ ᾩᾡ");
  aat_learn_case("lower", "ᾪᾢ ᾫᾣ ᾬᾤ ᾭᾥ ᾮᾦ ᾯᾧ ᾼᾳ ῌῃ ῼῳ");
}
