import type { ReactNode } from 'react';
import { Dependencies } from './Dependencies';
import { Outline } from './Outline';
import './sidebar.css';

export function Sidebar(): ReactNode {
  return (
    <>
      <section className="outline-section">
        <h2 className="section-title sidebar-title">Goals</h2>
        <Outline />
      </section>
      <Dependencies />
    </>
  );
}
