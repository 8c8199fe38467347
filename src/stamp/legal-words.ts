/** The words of the common licence notices. A line that is made of them says nothing about the code. */
export const LEGAL_WORDS: ReadonlySet<string> = new Set(
  `a above action additional advised affero agreed agreement agreements all along an and any apache appear
  applicable are arising as asf associated at author authors basis be binary boston bsd business but by c
  can caused charge claim code compliance conditions confidential connection consequential contract
  contributor contributors copies copy copying copyright damage damages data deal dealings derived details
  direct directory disclaimed disclaimer disclaims distribute distributed distribution do documentation
  domain dual either endorse even event except exception exceptions exemplary express fee fifth file
  filecopyrighttext files fitness floor following for form forms found foundation franklin free from
  furnished general gnu goods governed governing gpl granted have hereby holder holders hope however http
  https identifier if implied in inc incidental included including indirect information interruption is
  isc it its kind language later law lesser lgpl liability liable library licence license licensed
  licenses limitation limitations limited list loss ma materials may md merchantability merge met mit
  modification modify more mozilla mpl must name names negligence neither no noninfringement nor not
  notice obtain obtaining of on one option or org other otherwise out ownership particular performance
  permission permissions permit permitted person persons place portions possibility prior procurement
  products profits program prohibited promote proprietary provided public publish published purpose
  received redistribute redistribution redistributions regard regarding released reproduce required
  reserved restriction resulting retain rights root see sell services shall should so software source spdx
  special specific street strict strictly style subject sublicense substantial substitute such suite
  temple terms that the theory this to top tort tortious tree txt unauthorized under unless usa use used
  useful v version warranties warranty was way whatsoever whether whom will with without work write
  writing written www you your`.split(/\s+/),
);
