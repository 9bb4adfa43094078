/* A library's tests cannot import the libraries above it, so they set a scene with these. */

export { recordBondConsent } from '@courtroll/bail';
export { closeMonth, creditTrustInterest, markPayout, payOut } from '@courtroll/banking';
export { closeCase } from '@courtroll/caseflow';
export { dishonourPayment, takePayment, voidReceipt } from '@courtroll/cashiering';
export { enterCitation } from '@courtroll/citations';
export { agreePlan } from '@courtroll/plans';
