import { holdsCardNumber } from './cardless';

it.each([
  '4111111111111111',
  'Visa 4111 1111 1111 1111',
  '4111-1111-1111-1111 12/29 123',
  'on 2026-03-09 4111 1111 1111 1111',
  '4111  1111  1111  1111',
  '4111–1111–1111–1111',
  '4111\n1111\n1111\n1111',
  '41 11 11 11 11 11 11 11',
  '４１１１１１１１１１１１１１１１',
  '3782 822463 10005',
  '2223003122003222',
  '%B5555555555554444^WHITLOCK/DANA^',
])('finds a card number in %j', (text) => {
  expect(holdsCardNumber(text)).toBe(true);
});

it.each([
  'Card ending 1111, approval 048213',
  '4111111111111112',
  'Case 2026-TR-000123, paid 2026-03-09 2026-03-10',
  '$35.00 2026-03-09 17',
  '2026030900000005',
  'Call 555-010-4477',
])('finds none in %j', (text) => {
  expect(holdsCardNumber(text)).toBe(false);
});
