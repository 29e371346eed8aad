'use client';

export * from 'quoin/react';
export { useHomeSections, useLatestToast, usePrice, useSettled, useToast, useTypedCode } from './hooks';
export { ShopProvider, useLinkedShop, useShell } from './shop-provider';
