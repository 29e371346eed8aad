'use client';

export * from 'quoin/react';
export { useHomeSections, usePrice, useToast } from './hooks';
export { ShopProvider, useLinkedShop, useShell } from './shop-provider';
